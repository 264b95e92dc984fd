"""The `&` of a lazy pattern must touch its bracket.

Bad:

```tsrx-draft
component App(props) {
  const & { name } = props;
}
```

Fixed:

```tsrx-draft
component App(props) {
  const &{ name } = props;
}
```
"""

from fastlex.problem import Problem
from lint import Context, Edit, Fix, Rule

rule = Rule("tsrx-split-lazy-pattern", group="syntax", found_in=("fastlex.js.patterns",))


@rule.mends
def mend(context: Context, problem: Problem) -> Fix:
    return Fix("Remove the space", Edit(problem.start, problem.end, ""))
