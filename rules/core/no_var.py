"""Require `let` or `const` in place of `var`.

A `var` is visible in its whole function, even before its declaration. There is a fix only where
nothing depends on that.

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
from lint.js.analysis import scopes_of
from lint.js.navigation import declared_names, is_in_loop
from lint.js.scopes import Reference, Variable

rule = Rule("no-var", severity="off")

PAGE_DIALECTS = ("visualforce", "vfel")  # whose globals other scripts and attributes use


@rule.on("VariableDeclaration", operators=("var",))
def check(context: Context, node: Node) -> None:
    if node.declare or node.parent.parent.operator == "global":
        return  # where `var` is how a property of `globalThis` is declared
    keyword = node.first_token
    fix = Fix("Write `let`", replace(keyword, "let")) if _can_be_let(context, node) else None
    context.report(keyword, "Use `let` or `const`, not `var`", fix)


def _can_be_let(context: Context, node: Node) -> bool:
    statement = node.parent if node.field == "declaration" else node
    if statement.field not in ("statements", "init", "left") or node.parent.kind == "SwitchCase":
        return False
    for declarator in node.declarations:
        for name in declared_names(declarator.id):
            variable = scopes_of(context).variable_of(name)
            if not variable or _needs_var(context, variable, declarator, statement.parent):
                return False
    return True


def _needs_var(context: Context, variable: Variable, declarator: Node, block: Node) -> bool:
    if len(variable.declarations) > 1 or variable.name == "let" or _is_global(context, variable):
        return True
    uses = [each for each in variable.references if not each.is_initializer]
    if not all(block.contains(use.identifier) for use in uses):
        return True
    is_loop_variable = declarator.parent.field == "left"
    if is_in_loop(declarator):
        keeps_last_value = not declarator.init and not is_loop_variable
        if keeps_last_value or any(use.scope.home != variable.scope for use in uses):
            return True
    ready = block.body.start if is_loop_variable else declarator.end
    return _may_run_early(context, variable, uses, ready)


def _is_global(context: Context, variable: Variable) -> bool:
    if variable.scope.kind != "Script" or context.dialect == "cjs":
        return False
    return context.dialect in PAGE_DIALECTS or variable.name.encode() in _global_properties(context)


@per_file
def _global_properties(context: Context) -> set[bytes]:
    return set(re.findall(rb"\b(?:window|self|globalThis|this)\.([\w$]+)", context.source))


def _may_run_early(context: Context, variable: Variable, uses: list[Reference], ready: int) -> bool:
    """Whether a use may come before the offset `ready`, perhaps through hoisted functions."""
    own_function = variable.declarations[0].node.init.body
    pending, followed = list(uses), set()
    while pending:
        use = pending.pop()
        if function := _hoisted_function_around(use, variable):
            called = scopes_of(context).variable_of(function.id)
            if called and called not in followed:
                followed.add(called)
                pending += called.references
        elif use.identifier.start < ready and not own_function.contains(use.identifier):
            return True
    return False


def _hoisted_function_around(use: Reference, variable: Variable) -> Node | None:
    scope, outermost = use.scope.home, None
    while scope != variable.scope and scope.outer:
        outermost, scope = scope.node, scope.outer.home
    return outermost if outermost and outermost.kind == "FunctionDeclaration" else None
