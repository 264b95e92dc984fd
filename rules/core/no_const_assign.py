"""Disallow assigning to a constant.

It throws a `TypeError`.

Bad:

```js
const total = 0;
total += price;
```

Good:

```js
let total = 0;
total += price;
```
"""

from lint import Context, Rule
from lint.js.scopes import Variable
from rules.core.shared.reassignments import reassignments

rule = Rule("no-const-assign")


@rule.on_variables("Const", "Using", reassigned=True)
def check(context: Context, variables: list[Variable]) -> None:
    for name in reassignments(variables, "Const", "Using"):
        context.report(name, f"`{name.word}` is a constant, and cannot be assigned to")
