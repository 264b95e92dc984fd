"""Require `let` or `const` in place of `var`.

A `var` is visible in its whole function, even before its declaration. The fix is safe where
nothing depends on that, unsafe where something may, and missing where something does. At the top of
a script it is unsafe, since only a `var` is a property of `window`. `allowDeclare` accepts
TypeScript's `declare var`.

The fix is also unsafe where TypeScript would check a `let` more strictly, as it may in a closure.

Bad:

```js
function count(items) {
  var total = 0;
  for (const item of items) total += item.count;
  return total;
}
```

Fixed:

```js
function count(items) {
  let total = 0;
  for (const item of items) total += item.count;
  return total;
}
```
"""

from lint import Context, Fix, Node, Rule, per_file, replace
from lint.js.analysis import scopes_of
from lint.js.exposure import is_shared_global, is_type_checked
from lint.js.mentions import may_have_unseen_uses
from lint.js.navigation import COMMONJS_PARAMETERS, FUNCTIONS, declared_names, is_in_loop
from lint.js.scopes import Scope, Variable
from rules.core.shared.hoisting import (
    earliest_run,
    is_export,
    is_in_hoisted_function,
    is_open_to_cycles,
)
from rules.core.shared.narrowing import is_captured, would_be_narrowed

rule = Rule(
    "no-var",
    severity="off",
    options={"allowDeclare": True},
    eslint_defaults={"allowDeclare": False},
)

SAFE, MAY_BREAK, BREAKS = range(3)  # what becomes of the program with `let`


@rule.on("VariableDeclaration", operators=("var",))
def check(context: Context, node: Node) -> None:
    if node.parent.parent.operator == "global" or (
        node.declare and context.options["allowDeclare"]
    ):
        return  # where `var` is how a property of `globalThis` is declared
    keyword = node.declarations[0].first_token.previous
    risk = _risk_of(context, node)
    fix = None if risk == BREAKS else Fix("Write `let`", replace(keyword, "let"), safe=risk == SAFE)
    context.report(keyword, "Use `let` or `const`, not `var`", fix)


def _risk_of(context: Context, node: Node) -> int:
    statement = node.parent if node.field == "declaration" else node
    if statement.field not in ("statements", "init", "left") or node.parent.kind == "SwitchCase":
        return BREAKS
    if node.ancestor("WithStatement", *FUNCTIONS).kind == "WithStatement":
        return BREAKS  # there a `var` assigns to the object, if that has the name
    risk = MAY_BREAK if node.declare or node.ancestor("TSModuleBlock").parent.declare else SAFE
    for declarator in node.declarations:
        for name in declared_names(declarator.id):
            variable = scopes_of(context).variable_of(name)
            if not variable or _shares_name(context, variable, declarator):
                return BREAKS
            if _outlives_block(variable, declarator, statement.parent):
                return BREAKS
            ready = statement.parent.body.start if node.field == "left" else declarator.end
            risk = max(risk, _risk_of_early_use(context, variable, ready))
            if _may_be_seen_elsewhere(context, variable) or _checks_differently(context, variable):
                risk = max(risk, MAY_BREAK)
    return risk


def _shares_name(context: Context, variable: Variable, declarator: Node) -> bool:
    """Whether something else declares the name, in a way that only a `var` can be merged with."""
    name, scope = variable.name, variable.scope
    if name in ("let", "arguments") or (scope.kind == "Script" and name in COMMONJS_PARAMETERS):
        return True
    if variable in _redeclared(context) or (scope, name) in _functions_in_blocks(context):
        return True
    clause = declarator
    while (clause := clause.ancestor("CatchClause", *FUNCTIONS)).kind == "CatchClause":
        if any(each.word == name for each in declared_names(clause.param)):
            return True
    return False


@per_file
def _redeclared(context: Context) -> set[Variable]:
    return set(scopes_of(context).variables(redeclared=True))


@per_file
def _functions_in_blocks(context: Context) -> set[tuple[Scope, str]]:
    """The home scope and the name of each function that sloppy code declares in a block.

    Such a function is also assigned to any `var` of its name there.
    """
    functions = scopes_of(context).variables("Function")
    sloppy = (each for each in functions if each.scope.kind == "Block" and not each.scope.is_strict)
    return {(each.scope.home, each.name) for each in sloppy}


def _outlives_block(variable: Variable, declarator: Node, block: Node) -> bool:
    if not all(block.contains(use.identifier) for use in variable.references):
        return True
    return (_has_no_value(declarator) or is_captured(variable)) and is_in_loop(declarator)


def _has_no_value(declarator: Node) -> bool:
    return not declarator.init and declarator.parent.field != "left"


def _risk_of_early_use(context: Context, variable: Variable, ready: int) -> int:
    """The risk that a use runs before the offset `ready`, where it would throw with `let`."""
    risk, home = SAFE, variable.scope
    for use in variable.references:
        if not use.is_initializer and earliest_run(context, use, home) < ready:
            risk = max(risk, MAY_BREAK if is_in_hoisted_function(use, home) else BREAKS)
    return risk


def _may_be_seen_elsewhere(context: Context, variable: Variable) -> bool:
    """Whether other scripts, `eval`, a compiler or a circular import may depend on the `var`."""
    if is_shared_global(context, variable) or may_have_unseen_uses(context, variable):
        return True
    if variable.scope.kind == "Module" and variable.name in COMMONJS_PARAMETERS:
        return context.dialect != "mjs"  # any other module may be compiled to CommonJS
    if variable.scope.kind == "Namespace":
        return variable.is_exported
    is_exported = variable.is_exported or any(map(is_export, variable.references))
    return is_exported and is_open_to_cycles(context, variable.scope)


def _checks_differently(context: Context, variable: Variable) -> bool:
    """Whether TypeScript may report more of a `let`, such as one that is read but never set."""
    if not is_type_checked(context):
        return False
    is_set = any(use.is_write and not use.is_read for use in variable.references)
    return (is_captured(variable) and not is_set) or would_be_narrowed(context, variable)
