"""A tag's name cannot have a namespace. An attribute's can.

Bad:

```tsrx
function App(props) @{
  <svg:rect />
}
```

Good:

```tsrx
function App(props) @{
  <rect />
}
```
"""

from lint import Context, Node, Rule

rule = Rule("tsrx-namespaced-element", group="syntax", dialects=("tsrx",), code="TSRX1005")


@rule.on("JSXNamespacedName")
def check(context: Context, name: Node) -> None:
    if name.parent.kind == "JSXOpeningElement":
        context.report(name, f"A tag cannot have a namespace: write `<{name.right.text}>`")
