"""Disallow the types `String`, `Number`, `Boolean`, `BigInt`, `Symbol` and `Object`.

They describe the objects that wrap a primitive, and `Object` nearly any value. The fix narrows the
type, so it is unsafe.

Bad:

```ts
let title: String;
```

Fixed:

```ts
let title: string;
```
"""

from lint import Context, Fix, Node, Rule, replace
from lint.js.analysis import TYPESCRIPT_DIALECTS
from lint.js.navigation import NAMED_TYPES, is_global

rule = Rule("ts/no-wrapper-object-types", since=2, dialects=TYPESCRIPT_DIALECTS, severity="warning")

WRAPPERS = ("BigInt", "Boolean", "Number", "Object", "String", "Symbol")


@rule.on(*NAMED_TYPES, where={"first_child.word": WRAPPERS})
def check(context: Context, node: Node) -> None:
    name = node.first_child
    if is_global(context, name, *WRAPPERS):
        keyword = name.text.lower()
        fix = Fix(f"Write `{keyword}`", replace(name, keyword), safe=False)
        is_heritage = node.kind != "TSTypeReference"  # where a keyword cannot stand
        context.report(name, f"Use `{keyword}`, not `{name.text}`", None if is_heritage else fix)
