"""Require `let` or `const` in place of `var`.

A `var` is visible in its whole function, even before its declaration. The fix is safe where
nothing depends on that, unsafe where something may, and missing where something does. At the top of
a script it is unsafe, since only a `var` is a property of `window`. `allowDeclare` accepts
TypeScript's `declare var`.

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
from lint.js.exposure import is_open_to_eval, is_shared_global
from lint.js.navigation import declared_names, is_in_loop
from lint.js.scopes import Reference, Variable

rule = Rule(
    "no-var",
    severity="off",
    options={"allowDeclare": True},
    eslint_defaults={"allowDeclare": False},
)

SAFE, MAY_BREAK, BREAKS = range(3)  # what becomes of the program with `let`
EXPORTS = frozenset(("ExportSpecifier", "ExportDefaultDeclaration"))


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
    risk = MAY_BREAK if node.declare or node.ancestor("TSModuleBlock").parent.declare else SAFE
    for declarator in node.declarations:
        for name in declared_names(declarator.id):
            variable = scopes_of(context).variable_of(name)
            if not variable or _outlives_block(variable, declarator, statement.parent):
                return BREAKS
            ready = statement.parent.body.start if node.field == "left" else declarator.end
            risk = max(risk, _risk_of_early_use(context, variable, ready))
            if _may_be_seen_elsewhere(context, variable) or _would_be_narrowed(variable, name):
                risk = max(risk, MAY_BREAK)
    return risk


def _outlives_block(variable: Variable, declarator: Node, block: Node) -> bool:
    if len(variable.declarations) > 1 or variable.name == "let":
        return True
    if not all(block.contains(use.identifier) for use in variable.references):
        return True
    keeps_last_value = not declarator.init and declarator.parent.field != "left"
    return (keeps_last_value or _is_captured(variable)) and is_in_loop(declarator)


def _may_be_seen_elsewhere(context: Context, variable: Variable) -> bool:
    """By other scripts as a property of `window`, by `eval`, or early through a circular import."""
    if is_shared_global(context, variable) or is_open_to_eval(context, variable):
        return True
    if variable.scope.kind != "Module" or not _has_imports(context):
        return False
    return _is_exported(variable) or any(map(_is_exported, _hoisted_users(context, variable)))


@per_file
def _has_imports(context: Context) -> bool:
    return any(statement.source for statement in context.root.statements)


def _is_exported(variable: Variable) -> bool:
    holders = [each.identifier.parent.kind for each in variable.references]
    return variable.is_exported or not EXPORTS.isdisjoint(holders)


def _hoisted_users(context: Context, variable: Variable) -> list[Variable]:
    """The functions that may run before the declaration, and reach the variable if they do."""
    found = [variable]
    for used in found:
        for use in used.references:
            function = _hoisted_function_around(use, variable)
            user = function and scopes_of(context).variable_of(function.id)
            if user and user not in found:
                found.append(user)
    return found[1:]


def _would_be_narrowed(variable: Variable, name: Node) -> bool:
    """In a closure, TypeScript keeps what it knows of a `let` but forgets it of a `var`."""
    is_union = name.type_annotation.type_annotation.kind == "TSUnionType"
    return is_union and _is_captured(variable)


def _is_captured(variable: Variable) -> bool:
    return any(use.scope.home != variable.scope for use in variable.references)


def _risk_of_early_use(context: Context, variable: Variable, ready: int) -> int:
    """A use before the offset `ready` throws, and so may one in a function that is hoisted."""
    own_function = variable.declarations[0].node.init.body

    def is_early(use: Reference) -> bool:
        if use.is_initializer or _hoisted_function_around(use, variable):
            return False
        return use.identifier.start < ready and not own_function.contains(use.identifier)

    if any(map(is_early, variable.references)):
        return BREAKS
    calls = [use for user in _hoisted_users(context, variable) for use in user.references]
    return MAY_BREAK if any(map(is_early, calls)) else SAFE


def _hoisted_function_around(use: Reference, variable: Variable) -> Node | None:
    scope, outermost = use.scope.home, None
    while scope != variable.scope and scope.outer:
        outermost, scope = scope.node, scope.outer.home
    return outermost if outermost and outermost.kind == "FunctionDeclaration" else None
