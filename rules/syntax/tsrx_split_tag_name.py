"""In draft TSRX, a tag's name cannot hold a space or a comment.

Bad:

```tsrx-draft
component App(props) {
  <Menu . Item />
}
```

Fixed:

```tsrx-draft
component App(props) {
  <Menu.Item />
}
```
"""

from fastlex.problem import Problem
from lint import Context, Edit, Fix, Rule

rule = Rule("tsrx-split-tag-name", group="syntax", found_in=("fastlex.tsrx.elements",))


@rule.mends
def mend(context: Context, problem: Problem) -> Fix:
    return Fix("Remove the space", Edit(problem.start, problem.end, ""))
