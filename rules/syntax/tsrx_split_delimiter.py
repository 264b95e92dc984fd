"""In draft TSRX, nothing may stand between a tag's `<`, its `/` and its name.

Bad:

```tsrx-draft
component App(props) {
  <p>{props.name}</ p>
}
```

Fixed:

```tsrx-draft
component App(props) {
  <p>{props.name}</p>
}
```
"""

from fastlex.problem import Problem
from lint import Context, Edit, Fix, Rule

rule = Rule("tsrx-split-delimiter", group="syntax", found_in=("fastlex.tsrx.elements",))


@rule.mends
def mend(context: Context, problem: Problem) -> Fix:
    return Fix("Remove the space", Edit(problem.start, problem.end, ""))
