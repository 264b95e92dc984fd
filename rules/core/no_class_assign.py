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

from lint import Context, Rule
from rules.core.reassignments import reassignments

rule = Rule("no-class-assign")


@rule.on_file
def check(context: Context) -> None:
    for name in reassignments(context, "Class"):
        context.report(name, f"`{name.word}` is a class, and should not be assigned to")
