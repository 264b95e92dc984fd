"""Every clause of a directive starts with `@`.

Bad:

```tsrx
function App(props) @{
  @if (props.open) { <Panel /> } else { <Button /> }
}
```

Fixed:

```tsrx
function App(props) @{
  @if (props.open) { <Panel /> } @else { <Button /> }
}
```
"""

from fastlex.problem import Problem
from lint import Context, Fix, Rule, insert

rule = Rule(
    "tsrx-missing-at-sign", group="syntax", code="TSRX1009", found_in=("fastlex.tsrx.directives",)
)


@rule.mends
def mend(context: Context, problem: Problem) -> Fix:
    return Fix("Add the `@`", insert(problem.start, "@"))
