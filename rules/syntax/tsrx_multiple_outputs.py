"""A `@{ }` block, or the block of a directive, has one output.

Bad:

```tsrx
function App(props) @{
  <dt />
  <dd />
}
```

Good:

```tsrx
function App(props) @{
  <><dt /><dd /></>
}
```
"""

from lint import Context, Node, Rule
from lint.js.templates import head_of_output, statements_after_output

rule = Rule("tsrx-multiple-outputs", group="syntax", dialects=("tsrx",), code="TSRX2011")


@rule.on("BlockStatement")
def check(context: Context, block: Node) -> None:
    for statement in statements_after_output(block):
        if statement.output:
            message = "This block already has an output: wrap them all in `<>` and `</>`"
            context.report(head_of_output(statement), message)
