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

from lint import Context, Node, Rule
from lint.js.scopes import Variable
from lint.js.sharing import assignments_to_others
from rules.core.shared.reassignments import reassignments

rule = Rule("no-func-assign")


@rule.on_variables("Function", reassigned=True)
def check(context: Context, variables: list[Variable]) -> None:
    for name in reassignments(variables, "Function"):
        _report(context, name)


@rule.on_sharing_script
def check_shared(context: Context) -> None:
    for name in assignments_to_others(context, "Function"):
        _report(context, name)


def _report(context: Context, name: Node) -> None:
    context.report(name, f"`{name.word}` is a function, and should not be assigned to")
