"""Disallow a tag that names a component which is not declared or imported.

Rendering it throws a `ReferenceError`. Name true globals in the `globals` option, or in a
`/* global Name */` comment.

Bad:

```jsx
export const page = <Panel />;
```

Good:

```jsx
import { Panel } from "./panel.js";
export const page = <Panel />;
```
"""

import re

from lint import Context, Rule, per_file
from lint.js.analysis import scopes_of

rule = Rule("jsx/no-undefined-component", options={"globals": []}, aliases=("react/jsx-no-undef",))

GLOBAL_OBJECTS = ("globalThis", "self", "window")


@rule.on_file
def check(context: Context) -> None:
    for name in scopes_of(context).unresolved("JSXIdentifier"):
        if name.text not in (*GLOBAL_OBJECTS, *context.options["globals"], *_declared(context)):
            context.report(name, f"`{name.text}` is not declared or imported")


@per_file
def _declared(context: Context) -> list[str]:
    """By `/* global */` comments, and by `declare global` blocks."""
    names = [
        variable.name
        for variable in scopes_of(context).variables()
        if variable.scope.node.parent.operator == "global"
    ]
    for comment in context.comments(0, len(context.source)):
        if re.match(r"/\*\s*globals?\s", comment.text):
            names += re.findall(r"[\w$]+", comment.text)
    return names
