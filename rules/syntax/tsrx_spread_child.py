"""A child cannot be a spread. An array renders as it is.

Bad:

```tsrx
function App(props) @{
  <ul>{...props.rows}</ul>
}
```

Fixed:

```tsrx
function App(props) @{
  <ul>{props.rows}</ul>
}
```
"""

from lint import Context, Fix, Node, Rule, remove

rule = Rule("tsrx-spread-child", group="syntax", dialects=("tsrx",), code="TSRX2013")


@rule.on("JSXSpreadChild")
def check(context: Context, node: Node) -> None:
    if node.field == "children":
        fix = Fix("Remove the `...`", remove(node.first_token.next), safe=False)
        context.report(node, "A child cannot be a spread: remove the `...`", fix)
