"""Disallow the globals that the settings list.

A forgotten parameter named `event` or `name` silently reads the browser's global. Each of `globals`
is a name, or a table of `name` and `message`. `checkGlobalObject` also finds them as members of
`globalThis`, `self`, `window` and any `globalObjects`.

Bad:

```js
/* eslint no-restricted-globals: [error, event] */
button.onclick = () => event.preventDefault();
```

Good:

```js
/* eslint no-restricted-globals: [error, event] */
button.onclick = (event) => event.preventDefault();
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import scopes_of
from lint.js.globals import is_declared_elsewhere
from lint.js.literals import property_name
from lint.options import Either, ListOf, Table, Text, strings
from rules.core.shared.global_values import is_global_object

rule = Rule(
    "no-restricted-globals",
    since=2,
    severity="off",
    options={
        "globals": ListOf(
            Either(Text(), Table({"name": Text(), "message": ""}, required=["name"]))
        ),
        "checkGlobalObject": False,
        "globalObjects": strings(),
    },
    positional=("globals",),
    reads_globals=True,
)

GLOBAL_OBJECTS = ("globalThis", "self", "window")
IN_TYPES = (
    "TSTypeReference",
    "TSInterfaceHeritage",
    "TSClassImplements",
    "TSTypeQuery",
    "TSQualifiedName",
)


@rule.on_file
def check(context: Context) -> None:
    options = context.options
    listed = [
        {"name": each, "message": ""} if isinstance(each, str) else each
        for each in options["globals"]
    ]
    advice = {each["name"]: each["message"] for each in listed}
    owners = (*GLOBAL_OBJECTS, *options["globalObjects"]) if options["checkGlobalObject"] else ()
    for name in scopes_of(context).unresolved() if advice else ():
        if is_declared_elsewhere(context, name.word):
            continue
        uses: list[tuple[Node, str | None]] = [(name, name.word)]
        if name.word in owners and is_global_object(context, name, owners):
            member = _member_of(name)
            uses.append((member.property, property_name(member)))
        for place, word in uses:
            if place and word in advice and place.parent.kind not in IN_TYPES:
                context.report(
                    place,
                    f"The global `{word}` is restricted" + (advice[word] and f". {advice[word]}"),
                )


def _member_of(owner: Node) -> Node:
    """The member read from a global object: all of `window.window.event`. Absent if none is."""
    node = owner
    while node.field == "object" and property_name(node.parent) == owner.word:
        node = node.parent
    return node.parent if node.field == "object" else owner.first_child
