"""Disallow assigning to the name of a class.

Code that uses the name afterwards no longer gets the class.

Bad:

```js
class Box {}
Box = decorate(Box);
```

Good:

```js
class Box {}
const DecoratedBox = decorate(Box);
```
"""

from lint import Context, Node, Rule
from lint.js.scopes import Variable
from lint.js.sharing import assignments_to_others
from rules.core.shared.reassignments import reassignments

rule = Rule("no-class-assign")


@rule.on_variables("Class", reassigned=True)
def check(context: Context, variables: list[Variable]) -> None:
    for name in reassignments(variables, "Class"):
        _report(context, name)


@rule.on_sharing_script
def check_shared(context: Context) -> None:
    for name in assignments_to_others(context, "Class"):
        _report(context, name)


def _report(context: Context, name: Node) -> None:
    context.report(name, f"`{name.word}` is a class, and should not be assigned to")
