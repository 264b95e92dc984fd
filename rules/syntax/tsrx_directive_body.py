"""The body of a directive is always a block.

Bad:

```tsrx
function App(props) @{
  @if (props.open) <Panel />
}
```

Good:

```tsrx
function App(props) @{
  @if (props.open) { <Panel /> }
}
```
"""

from lint import Rule

rule = Rule(
    "tsrx-directive-body", group="syntax", code="TSRX1008", found_in=("fastlex.tsrx.directives",)
)
