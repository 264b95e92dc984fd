"""The built-in rules that came after the first release, and so must not fail a run that passed.

Settings that make a whole group an error were written without them in mind, and a project's own
rule may have one of their names.
"""

from lint.rule import SYNTAX, Rule

_NAMES = """
constructor-super domex/no-duplicate-name domex/no-undefined-reference
domex/no-unreachable-alternative domex/no-unused-declaration eqeqeq for-direction getter-return
jsx/alt-text jsx/key jsx/no-children-in-void-element jsx/no-comment-text jsx/no-duplicate-attributes
jsx/no-script-url jsx/no-undefined-component jsx/no-useless-braces jsx/no-useless-fragment
jsx/self-closing jsx/valid-nesting no-async-promise-executor no-case-declarations no-class-assign
no-compare-neg-zero no-cond-assign no-const-assign no-constant-binary-expression
no-constant-condition no-debugger no-dupe-class-members no-dupe-else-if no-dupe-keys
no-duplicate-case no-empty no-empty-pattern no-ex-assign no-extra-boolean-cast no-fallthrough
no-func-assign no-import-assign no-loss-of-precision no-prototype-builtins no-redeclare
no-self-assign no-setter-return no-shadow-restricted-names no-sparse-arrays no-unreachable
no-unsafe-finally no-unsafe-negation no-unsafe-optional-chaining no-unused-labels
no-unused-private-class-members no-unused-vars no-useless-catch no-useless-escape no-var
prefer-const require-yield tsrx/no-lazy-destructuring tsrx/no-raw-html tsrx/no-unknown-style-class
tsrx/no-unused-selector tsrx/prefer-shorthand-attribute tsrx/require-statement-container
tsrx/valid-for-key use-isnan valid-typeof vf/jsencode vf/no-apex-tags vf/no-atom-expr
wml/no-duplicate-attribute wml/no-duplicate-name wml/no-undefined-widget wml/no-unused-import
"""
FIRST_RULES = frozenset(_NAMES.split())


def is_built_in(rule: Rule) -> bool:
    return rule.module.startswith("rules.")


def is_newcomer(rule: Rule) -> bool:
    return is_built_in(rule) and rule.group != SYNTAX and rule.name not in FIRST_RULES
