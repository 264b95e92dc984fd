"""A `@case` cannot `return`. It renders its output.

Bad:

```tsrx
function App(props) @{
  @switch (props.kind) {
    @case "new": { return <Badge />; }
  }
}
```

Good:

```tsrx
function App(props) @{
  @switch (props.kind) {
    @case "new": { <Badge /> }
  }
}
```
"""

from lint import Context, Node, Rule
from lint.js.templates import is_case_body

rule = Rule("tsrx-case-return", group="syntax", dialects=("tsrx",), code="TSRX2009")


@rule.on("ReturnStatement")
def check(context: Context, node: Node) -> None:
    if is_case_body(node.parent):
        context.report(node.first_token, "Remove this `return`: a `@case` renders its output")
