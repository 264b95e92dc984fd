"""The rules that ESLint and its plugins recommend, in their spelling. A few are not tagsmith's.

The lists are what these releases report of their `recommended` settings: @eslint/js 9,
typescript-eslint 8, and ESLint's plugins react 7, react-hooks 7 and jsx-a11y 6.
"""

from lint.settings.setting import ERROR, OFF, WARNING

OWN = "tagsmith"  # the rules that are on when no preset is named

ESLINT = """
constructor-super for-direction getter-return no-async-promise-executor no-case-declarations
no-class-assign no-compare-neg-zero no-cond-assign no-const-assign no-constant-binary-expression
no-constant-condition no-control-regex no-debugger no-delete-var no-dupe-args no-dupe-class-members
no-dupe-else-if no-dupe-keys no-duplicate-case no-empty no-empty-character-class no-empty-pattern
no-empty-static-block no-ex-assign no-extra-boolean-cast no-fallthrough no-func-assign
no-import-assign no-invalid-regexp no-irregular-whitespace no-loss-of-precision
no-misleading-character-class no-new-native-nonconstructor no-nonoctal-decimal-escape no-obj-calls
no-octal no-prototype-builtins no-redeclare no-regex-spaces no-self-assign no-setter-return
no-shadow-restricted-names no-sparse-arrays no-this-before-super no-unexpected-multiline
no-unreachable no-unsafe-finally no-unsafe-negation no-unsafe-optional-chaining no-unused-labels
no-unused-private-class-members no-unused-vars no-useless-backreference no-useless-catch
no-useless-escape no-with require-yield use-isnan valid-typeof
"""
TYPESCRIPT = """
ban-ts-comment no-array-constructor no-duplicate-enum-values no-empty-object-type no-explicit-any
no-extra-non-null-assertion no-misused-new no-namespace no-non-null-asserted-optional-chain
no-require-imports no-this-alias no-unnecessary-type-constraint no-unsafe-declaration-merging
no-unsafe-function-type no-unused-expressions no-unused-vars no-wrapper-object-types prefer-as-const
prefer-namespace-keyword triple-slash-reference
"""
LEFT_TO_THE_COMPILER = """
constructor-super getter-return no-class-assign no-const-assign no-dupe-args no-dupe-class-members
no-dupe-keys no-func-assign no-import-assign no-new-native-nonconstructor no-obj-calls no-redeclare
no-setter-return no-this-before-super no-undef no-unreachable no-unsafe-negation no-with
"""
REACT = """
display-name jsx-key jsx-no-comment-textnodes jsx-no-duplicate-props jsx-no-target-blank
jsx-no-undef no-children-prop no-danger-with-children no-deprecated no-direct-mutation-state
no-find-dom-node no-is-mounted no-render-return-value no-string-refs no-unescaped-entities
no-unknown-property prop-types react-in-jsx-scope require-render-return
"""
ACCESSIBILITY = """
alt-text anchor-has-content anchor-is-valid aria-activedescendant-has-tabindex aria-props
aria-proptypes aria-role aria-unsupported-elements autocomplete-valid click-events-have-key-events
heading-has-content html-has-lang iframe-has-title img-redundant-alt label-has-associated-control
media-has-caption mouse-events-have-key-events no-access-key no-autofocus no-distracting-elements
no-redundant-roles role-has-required-aria-props role-supports-aria-props scope tabindex-no-positive
"""
# The category `correctness` of oxlint 1, as far as tagsmith has its rules
OXLINT = """
constructor-super for-direction getter-return no-async-promise-executor no-class-assign
no-compare-neg-zero no-cond-assign no-const-assign no-constant-binary-expression
no-constant-condition no-control-regex no-debugger no-delete-var no-dupe-class-members
no-dupe-else-if no-dupe-keys no-duplicate-case no-empty-character-class no-empty-pattern
no-empty-static-block no-eval no-ex-assign no-extra-boolean-cast no-func-assign no-global-assign
no-import-assign no-invalid-regexp no-irregular-whitespace no-loss-of-precision
no-misleading-character-class no-new-native-nonconstructor no-nonoctal-decimal-escape no-obj-calls
no-self-assign no-setter-return no-shadow-restricted-names no-sparse-arrays no-this-before-super
no-unassigned-vars no-unreachable no-unsafe-finally no-unsafe-negation no-unsafe-optional-chaining
no-unused-expressions no-unused-labels no-unused-private-class-members no-unused-vars
no-useless-backreference no-useless-catch no-useless-escape no-useless-rename no-with require-yield
use-isnan valid-typeof
"""
OXLINT_TYPESCRIPT = """
no-duplicate-enum-values no-extra-non-null-assertion no-misused-new
no-non-null-asserted-optional-chain no-this-alias no-unsafe-declaration-merging
no-wrapper-object-types prefer-as-const prefer-namespace-keyword triple-slash-reference
"""

KEY_HANDLERS = ["onKeyUp", "onKeyDown", "onKeyPress"]
LOAD_HANDLERS = ["onError", "onLoad"]
HANDLERS = ["onClick", "onMouseDown", "onMouseUp", *KEY_HANDLERS]
LIST_ROLES = ["listbox", "menu", "menubar", "radiogroup", "tablist", "tree", "treegrid"]
ACCESSIBILITY_OPTIONS: dict[str, object] = {
    "interactive-supports-focus": {
        "tabbable": ["button", "checkbox", "link", "searchbox", "spinbutton", "switch", "textbox"]
    },
    "no-interactive-element-to-noninteractive-role": {
        "tr": ["none", "presentation"],
        "canvas": ["img"],
    },
    "no-noninteractive-element-interactions": {
        "handlers": HANDLERS + LOAD_HANDLERS,
        "alert": KEY_HANDLERS,
        "body": LOAD_HANDLERS,
        "dialog": KEY_HANDLERS,
        "iframe": LOAD_HANDLERS,
        "img": LOAD_HANDLERS,
    },
    "no-noninteractive-element-to-interactive-role": {
        "ul": LIST_ROLES,
        "ol": LIST_ROLES,
        "li": ["menuitem", "menuitemradio", "menuitemcheckbox", "option", "row", "tab", "treeitem"],
        "table": ["grid"],
        "td": ["gridcell"],
        "fieldset": ["radiogroup", "presentation"],
    },
    "no-noninteractive-tabindex": {
        "tags": [],
        "roles": ["tabpanel"],
        "allowExpressionValues": True,
    },
    "no-static-element-interactions": {"allowExpressionValues": True, "handlers": HANDLERS},
}


def _errors(names: str, plugin: str = "") -> dict[str, object]:
    return {plugin + name: [ERROR] for name in names.split()}


PRESETS: dict[str, dict[str, object]] = {
    OWN: {},
    # These two are in no array, so that they know the usual globals until an environment is named.
    "eslint": _errors(ESLINT) | {"no-undef": ERROR, "no-global-assign": ERROR},
    "typescript-eslint": _errors(TYPESCRIPT, "@typescript-eslint/"),
    "oxlint": {name: [WARNING] for name in OXLINT.split()}
    | {f"@typescript-eslint/{name}": [WARNING] for name in OXLINT_TYPESCRIPT.split()},
    "react": _errors(REACT, "react/"),
    "react-hooks": {
        "react-hooks/rules-of-hooks": [ERROR],
        "react-hooks/exhaustive-deps": [WARNING],
    },
    "jsx-a11y": _errors(ACCESSIBILITY, "jsx-a11y/")
    | {f"jsx-a11y/{name}": [ERROR, each] for name, each in ACCESSIBILITY_OPTIONS.items()},
}

# What a preset adds for TypeScript files alone.
FOR_TYPESCRIPT: dict[str, dict[str, object]] = {
    "typescript-eslint": _errors("no-var prefer-const prefer-rest-params prefer-spread")
    | dict.fromkeys(LEFT_TO_THE_COMPILER.split(), OFF),
}
