"""A loop's `index` takes one name, and comes before its `key`.

Bad:

```tsrx
function App(props) @{
  @for (const row of props.rows; key row.id; index i) { <li>{i}</li> }
}
```

Good:

```tsrx
function App(props) @{
  @for (const row of props.rows; index i; key row.id) { <li>{i}</li> }
}
```
"""

from lint import Rule

rule = Rule(
    "tsrx-invalid-index",
    group="syntax",
    code="TSRX1011",
    code_dialects=("tsrx",),
    found_in=("fastlex.tsrx.directives",),
)
