"""The output of a block comes last.

Bad:

```tsrx
function App(props) @{
  <p>{total}</p>
  const total = sum(props.items);
}
```

Good:

```tsrx
function App(props) @{
  const total = sum(props.items);
  <p>{total}</p>
}
```
"""

from lint import Context, Node, Rule
from lint.js.templates import statements_after_output

rule = Rule("tsrx-statement-after-output", group="syntax", dialects=("tsrx",), code="TSRX2012")


@rule.on("BlockStatement")
def check(context: Context, block: Node) -> None:
    for statement in statements_after_output(block):
        if not statement.output:
            context.report(statement, "Move this statement above the block's output")
