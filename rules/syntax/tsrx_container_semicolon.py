"""Braces among children hold one expression, with no semicolon.

Bad:

```tsrx
function App(props) @{
  <p>{props.name;}</p>
}
```

Fixed:

```tsrx
function App(props) @{
  <p>{props.name}</p>
}
```
"""

from fastlex.problem import Problem
from lint import Context, Edit, Fix, Rule

rule = Rule(
    "tsrx-container-semicolon", group="syntax", code="TSRX1007", found_in=("fastlex.js.jsx",)
)


@rule.mends
def mend(context: Context, problem: Problem) -> Fix:
    return Fix("Remove the semicolon", Edit(problem.start, problem.end, ""))
