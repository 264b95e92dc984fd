"""Disallow a tag that names a component which is not declared or imported.

Rendering it throws a `ReferenceError`. Name true globals under `globals`, in the settings or in
this rule's options, or in a `/* global Name */` comment. With `allowGlobals`, those of an
environment, such as the browser's `Text`, count too.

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

from fastlex.languages import DIALECTS
from lint import Context, Rule, per_file
from lint.environments import OFF, globals_in
from lint.js.analysis import scopes_of
from lint.js.globals import (
    commented_globals,
    environments_of_dialect,
    is_known_global,
    may_be_declared_elsewhere,
)

rule = Rule(
    "jsx/no-undefined-component",
    dialects=[name for name, each in DIALECTS.items() if each.has_jsx],
    options={"globals": [], "allowGlobals": False},
    aliases=("react/jsx-no-undef",),
    reads_globals=True,
)

GLOBAL_OBJECTS = ("globalThis", "self", "window")


@rule.on_file
def check(context: Context) -> None:
    for name in scopes_of(context).unresolved("JSXIdentifier"):
        if name.text in GLOBAL_OBJECTS or name.text in _declared(context):
            continue
        if may_be_declared_elsewhere(context, name.text):
            continue
        if not (context.options["allowGlobals"] and is_known_global(context, name.text)):
            context.report(name, f"`{name.text}` is not declared or imported")


@per_file
def _declared(context: Context) -> set[str]:
    """The globals that the settings, `/* global */` comments and `declare global` blocks name."""
    listed = {
        **globals_in(environments_of_dialect(context)),
        **context.environment.globals,
        **{each.name: each.access for each in commented_globals(context)},
    }
    variables = scopes_of(context).variables()
    in_blocks = [each.name for each in variables if each.scope.node.parent.operator == "global"]
    allowed = [name for name, access in listed.items() if access != OFF]
    return {*allowed, *in_blocks, *context.options["globals"]}
