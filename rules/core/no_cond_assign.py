"""Disallow an assignment as a condition.

It is usually a mistyped comparison. A second pair of parentheses says that it is meant.

Bad:

```js
if (user.role = "admin") grant();
```

Good:

```js
if (user.role === "admin") grant();
while ((line = read())) show(line);
```
"""

from lint import Context, Node, Rule
from lint.js.navigation import parentheses_around

rule = Rule("no-cond-assign", options={"mode": ("except-parens", "always")}, positional=("mode",))

MESSAGE = "This condition assigns. Did you mean to compare?"


@rule.on("AssignmentExpression", unless={"parent.kind": "ExpressionStatement"})
def check(context: Context, node: Node) -> None:
    if context.options["mode"] == "always":
        if _is_within_condition(node):
            context.report(node, MESSAGE)
    elif _is_condition(node):
        pairs_needed = 1 if node.parent.kind == "ForStatement" else 2
        if len(parentheses_around(node)) < pairs_needed:
            context.report(node, MESSAGE)


def _is_condition(node: Node) -> bool:
    return node.field == "test" and node.parent.kind != "SwitchCase"


def _is_within_condition(node: Node) -> bool:
    while node and node.field not in ("body", "statements") and not _is_condition(node):
        node = node.parent
    return _is_condition(node)
