"""Disallow assigning to the name of a function.

A reader who finds the declaration takes it for what the name means.

Bad:

```js
function load() {}
load = memoize(load);
```

Good:

```js
function load() {}
const cachedLoad = memoize(load);
```
"""

from lint import Context, Rule
from lint.js.scopes import Variable
from rules.core.shared.reassignments import reassignments

rule = Rule("no-func-assign")


@rule.on_variables("Function", reassigned=True)
def check(context: Context, variables: list[Variable]) -> None:
    for name in reassignments(variables, "Function"):
        context.report(name, f"`{name.word}` is a function, and should not be assigned to")
