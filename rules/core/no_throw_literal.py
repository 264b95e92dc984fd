"""Disallow throwing what cannot be an `Error`.

A string or a plain object has no stack trace, and no `message` for the code that catches it.

Bad:

```js
throw "not found";
```

Good:

```js
throw new Error("not found");
```
"""

from lint import Context, Node, Rule
from lint.js.navigation import LOGICAL_ASSIGNMENT
from lint.js.templates import TYPE_WRAPPERS
from rules.core.shared.constancy import result_of

rule = Rule("no-throw-literal", since=2, severity="off")

MAY_BE_ANYTHING = (
    "AwaitExpression",
    "CallExpression",
    "Identifier",
    "MemberExpression",
    "MergeField",
    "NewExpression",
    "TaggedTemplateExpression",
    "YieldExpression",
)


@rule.on("ThrowStatement", unless={"argument.kind": "NewExpression"})
def check(context: Context, node: Node) -> None:
    if node.argument.text == "undefined" or not _may_be_error(node.argument):
        context.report(node, "Throw an `Error`")


def _may_be_error(node: Node) -> bool:
    node = result_of(node)
    if node.kind in (*TYPE_WRAPPERS, "TSTypeAssertion", "ParenthesizedExpression"):
        return _may_be_error(node.expression)
    if node.operator in ("&&", "&&="):
        return _may_be_error(node.right)
    if node.kind == "LogicalExpression" or node.operator in LOGICAL_ASSIGNMENT:
        return _may_be_error(node.right) or _may_be_error(node.left)
    if node.kind == "ConditionalExpression":
        return _may_be_error(node.consequent) or _may_be_error(node.alternate)
    return node.kind in MAY_BE_ANYTHING
