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

from lint import Context, Node, Rule
from lint.js.scopes import Variable
from lint.js.sharing import assignments_to_others
from rules.core.shared.reassignments import reassignments

rule = Rule("no-const-assign")


@rule.on_variables("Const", "Using", reassigned=True)
def check(context: Context, variables: list[Variable]) -> None:
    for name in reassignments(variables, "Const", "Using"):
        _report(context, name)


@rule.on_sharing_script
def check_shared(context: Context) -> None:
    for name in assignments_to_others(context, "Const", "Using"):
        _report(context, name)


def _report(context: Context, name: Node) -> None:
    context.report(name, f"`{name.word}` is a constant, and cannot be assigned to")
