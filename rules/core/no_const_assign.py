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
from rules.core.reassignments import reassignments

rule = Rule("no-const-assign")


@rule.on_file
def check(context: Context) -> None:
    for name in reassignments(context, "Const") + reassignments(context, "Using"):
        context.report(name, f"`{name.word}` is a constant, and cannot be assigned to")
