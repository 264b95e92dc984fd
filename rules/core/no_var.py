"""Require `let` or `const` in place of `var`.

A `var` is visible in its whole function, even before its declaration. The fix is safe where
nothing depends on that, unsafe where something may, and missing where something does.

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

import re

from lint import Context, Fix, Node, Rule, per_file, replace
from lint.js.analysis import PAGE_DIALECTS, scopes_of
from lint.js.navigation import declared_names, is_in_loop
from lint.js.scopes import Reference, Variable

rule = Rule("no-var", severity="off")

SAFE, MAY_BREAK, BREAKS = range(3)  # what becomes of the program with `let`


@rule.on("VariableDeclaration", operators=("var",))
def check(context: Context, node: Node) -> None:
    if node.declare or node.parent.parent.operator == "global":
        return  # where `var` is how a property of `globalThis` is declared
    keyword = node.first_token
    risk = _risk_of(context, node)
    fix = None if risk == BREAKS else Fix("Write `let`", replace(keyword, "let"), safe=risk == SAFE)
    context.report(keyword, "Use `let` or `const`, not `var`", fix)


def _risk_of(context: Context, node: Node) -> int:
    statement = node.parent if node.field == "declaration" else node
    if statement.field not in ("statements", "init", "left") or node.parent.kind == "SwitchCase":
        return BREAKS
    risk = SAFE
    for declarator in node.declarations:
        for name in declared_names(declarator.id):
            variable = scopes_of(context).variable_of(name)
            if not variable or _outlives_block(variable, declarator, statement.parent):
                return BREAKS
            ready = statement.parent.body.start if node.field == "left" else declarator.end
            risk = max(risk, _risk_of_early_use(context, variable, ready))
            risk = max(risk, MAY_BREAK if _is_global(context, variable) else SAFE)
    return risk


def _outlives_block(variable: Variable, declarator: Node, block: Node) -> bool:
    if len(variable.declarations) > 1 or variable.name == "let":
        return True
    if not all(block.contains(use.identifier) for use in variable.references):
        return True
    keeps_last_value = not declarator.init and declarator.parent.field != "left"
    is_captured = any(use.scope.home != variable.scope for use in variable.references)
    return (keeps_last_value or is_captured) and is_in_loop(declarator)


def _is_global(context: Context, variable: Variable) -> bool:
    if variable.scope.kind != "Script" or context.dialect == "cjs":
        return False
    return context.dialect in PAGE_DIALECTS or variable.name.encode() in _global_properties(context)


@per_file
def _global_properties(context: Context) -> set[bytes]:
    return set(re.findall(rb"\b(?:window|self|globalThis|this)\.([\w$]+)", context.source))


def _risk_of_early_use(context: Context, variable: Variable, ready: int) -> int:
    """A use before the offset `ready` throws, and so may one in a function that is hoisted."""
    own_function = variable.declarations[0].node.init.body
    pending = [(use, BREAKS) for use in variable.references if not use.is_initializer]
    followed, worst = set(), SAFE
    while pending:
        use, risk = pending.pop()
        if function := _hoisted_function_around(use, variable):
            called = scopes_of(context).variable_of(function.id)
            if called and called not in followed:
                followed.add(called)
                pending += [(each, MAY_BREAK) for each in called.references]
        elif use.identifier.start < ready and not own_function.contains(use.identifier):
            worst = max(worst, risk)
    return worst


def _hoisted_function_around(use: Reference, variable: Variable) -> Node | None:
    scope, outermost = use.scope.home, None
    while scope != variable.scope and scope.outer:
        outermost, scope = scope.node, scope.outer.home
    return outermost if outermost and outermost.kind == "FunctionDeclaration" else None
