"""Disallow assigning to a read-only global.

Other code relies on `Object` and `window` being what they were. `exceptions` lists names to accept,
and [settings](../linting.md#globals) say which globals there are.

Bad:

```js
Promise = Bluebird;
```

Good:

```js
const Promise = Bluebird;
```
"""

from lint import Context, Rule
from lint.environments import READONLY
from lint.js.analysis import scopes_of
from lint.js.globals import access_to, may_be_declared_elsewhere
from lint.options import strings

rule = Rule(
    "no-global-assign",
    since=2,
    severity="off",
    options={"exceptions": strings()},
    reads_globals=True,
)


@rule.on_file
def check(context: Context) -> None:
    for reference in scopes_of(context).references_in(context.root, unresolved=True):
        name = reference.identifier.word
        if not reference.is_write or may_be_declared_elsewhere(context, name):
            continue
        if access_to(context, name) == READONLY and name not in context.options["exceptions"]:
            context.report(reference.identifier, f"`{name}` is a read-only global")
