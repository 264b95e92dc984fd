"""A `@{ }` block cannot be just an expression that does nothing.

The block would run it and render nothing. In text, `@{name}` is such a block, not an at sign and a
value.

Bad:

```tsrx
function App(props) @{
  <p>Follow @{props.handle}</p>
}
```

Good:

```tsrx
function App(props) @{
  <p>Follow {"@" + props.handle}</p>
}
```
"""

from lint import Context, Node, Rule
from lint.js.templates import RENDERABLE, without_types

rule = Rule("tsrx-expression-block", group="syntax", dialects=("tsrx",), code="TSRX2035")

ACTIONS = (
    "AssignmentExpression",
    "AwaitExpression",
    "CallExpression",
    "ImportExpression",
    "NewExpression",
    "TaggedTemplateExpression",
    "UpdateExpression",
    "YieldExpression",
)
AS_CHILD = 'This `@{ }` is a block, and renders nothing: write `{value}`, or `{"@" + value}`'
AS_BLOCK = "This block renders nothing: end it with an output, such as `<>{value}</>`"


@rule.on("BlockStatement", flag="directive")
def check(context: Context, block: Node) -> None:
    statements = [each for each in block.statements if each.kind != "EmptyStatement"]
    if len(statements) != 1 or statements[0].kind != "ExpressionStatement":
        return
    value = without_types(statements[0].expression)
    if value.kind not in RENDERABLE and not _may_act(value):
        context.report(block, AS_CHILD if block.parent.field == "children" else AS_BLOCK)


def _may_act(node: Node) -> bool:
    node = without_types(node)
    if node.kind == "LogicalExpression":
        return _may_act(node.right)
    if node.kind in ("ConditionalExpression", "SequenceExpression"):
        outcomes = [each for each in node.child_nodes if each.field != "test"]
        return any(_may_act(each) for each in outcomes)
    return node.kind in ACTIONS or node.operator in ("void", "delete")
