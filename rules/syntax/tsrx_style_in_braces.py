"""A `<style>` block cannot be a child in braces.

There it is a value, the object of its classes, and styles nothing.

Bad:

```tsrx
function App(props) @{
  <>{props.dark && <style>p { color: white }</style>}<p /></>
}
```

Good:

```tsrx
function App(props) @{
  <><style>.dark { color: white }</style><p class={props.dark && "dark"} /></>
}
```
"""

from lint import Context, Node, Rule
from lint.js.styles import style_blocks

rule = Rule("tsrx-style-in-braces", group="syntax", dialects=("tsrx",), code="TSRX3014")


@rule.on_file
def check(context: Context) -> None:
    for element in style_blocks(context):
        holder = _outermost_branch(element).parent
        if holder.kind == "JSXExpressionContainer" and holder.field == "children":
            message = "In braces this block styles nothing: make it a child, or assign it"
            context.report(element.opening_element, message)


def _outermost_branch(node: Node) -> Node:
    while (
        node.parent.kind in ("LogicalExpression", "ConditionalExpression") and node.field != "test"
    ):
        node = node.parent
    return node
