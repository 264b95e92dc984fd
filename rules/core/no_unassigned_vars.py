"""Disallow reading a variable that is never given a value.

It is `undefined` for ever, so an assignment has probably been lost.

Bad:

```js
let status;
if (status === "ready") start();
```

Good:

```js
let status = await load();
if (status === "ready") start();
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import scopes_of
from lint.js.exposure import may_be_assigned_unseen
from lint.js.remembering import per_argument
from lint.js.scopes import Variable

rule = Rule("no-unassigned-vars", since=2, severity="off")


@rule.on(
    "VariableDeclarator",
    where={"init.kind": "Absent", "id.kind": "Identifier", "parent.operator": ("let", "var")},
    unless={"parent.field": "left"},
)
def check(context: Context, node: Node) -> None:
    variable = scopes_of(context).variable_of(node.id)
    if not variable or variable.is_reassigned or variable.is_ambient:
        return
    if _is_only_read(context, variable) and not may_be_assigned_unseen(context, variable):
        context.report(node, f"`{variable.name}` is never assigned to, so it is always `undefined`")


@per_argument
def _is_only_read(context: Context, variable: Variable) -> bool:
    uses = variable.references
    return bool(uses) and not any(each.is_write or _is_ref(each.identifier) for each in uses)


def _is_ref(name: Node) -> bool:
    """Whether a name is in `ref={name}`, which Solid's compiler turns into an assignment."""
    return name.parent.kind == "JSXExpressionContainer" and name.parent.parent.name.word == "ref"
