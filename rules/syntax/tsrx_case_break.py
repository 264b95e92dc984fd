"""A `@case` cannot `break`, as it never runs into the next.

Bad:

```tsrx
function App(props) @{
  @switch (props.kind) {
    @case "new": { <Badge /> break; }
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

rule = Rule("tsrx-case-break", group="syntax", dialects=("tsrx",), code="TSRX2008")


@rule.on("BreakStatement")
def check(context: Context, node: Node) -> None:
    if is_case_body(node.parent):
        context.report(node, "Remove this `break`: a `@case` ends with its block")
