"""Disallow calling `Math`, `JSON`, `Reflect`, `Atomics` or `Intl`.

They are plain objects, so the call throws.

Bad:

```js
const settings = JSON(text);
```

Good:

```js
const settings = JSON.parse(text);
```
"""

from lint import Context, Node, Rule
from rules.core.shared.global_values import NAME_KINDS, calls_of_global, spellings_of

rule = Rule("no-obj-calls", since=2, severity="off", reads_globals=True)

OBJECTS = ("Atomics", "Intl", "JSON", "Math", "Reflect")


@rule.on(*NAME_KINDS, words=spellings_of(*OBJECTS), unless={"field": "object"})
def check(context: Context, name: Node) -> None:
    for call in calls_of_global(context, name):
        context.report(call, f"`{call.callee.text}` is an object, and cannot be called")
