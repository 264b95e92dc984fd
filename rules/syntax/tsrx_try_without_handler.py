"""`@try` needs a `@pending` or a `@catch`.

Bad:

```tsrx
function App(props) @{
  @try { <Feed /> }
}
```

Good:

```tsrx
function App(props) @{
  @try { <Feed /> } @pending { <Spinner /> }
}
```
"""

from lint import Rule

rule = Rule(
    "tsrx-try-without-handler",
    group="syntax",
    code="TSRX1010",
    found_in=("fastlex.tsrx.directives",),
)
