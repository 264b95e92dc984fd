"""Disallow the type `any`.

It turns type checking off for the value, and for all that is made from it. `ignoreRestArgs` allows
it in the array of a rest parameter. `fixToUnknown` adds an unsafe fix that writes `unknown`.

Bad:

```ts
function parse(text: string): any {}
```

Good:

```ts
function parse(text: string): unknown {}
```
"""

from lint import Context, Fix, Node, Rule, replace
from lint.js.analysis import TYPESCRIPT_DIALECTS

rule = Rule(
    "ts/no-explicit-any",
    since=2,
    dialects=TYPESCRIPT_DIALECTS,
    severity="off",
    options={"fixToUnknown": False, "ignoreRestArgs": False},
)


@rule.on("TSKeywordType", words=("any",))
def check(context: Context, node: Node) -> None:
    if context.options["ignoreRestArgs"] and _is_rest_element_type(node):
        return
    is_key = node.parent.operator == "keyof"
    whole, better = (node.parent, "PropertyKey") if is_key else (node, "unknown")
    fix = Fix(f"Write `{better}`", replace(whole, better), safe=False)
    message = f"`any` turns type checking off. Write the type, or `{better}`"
    context.report(node, message, fix if context.options["fixToUnknown"] else None)


def _is_rest_element_type(node: Node) -> bool:
    """Whether an `any` is that of `...a: any[]`, `...a: readonly any[]` or `...a: Array<any>`."""
    array = node.parent
    if array.parent.operator == "readonly" or array.parent.name.text in ("Array", "ReadonlyArray"):
        array = array.parent
    parameter = array.parent.parent
    return parameter.kind == "RestElement" and parameter.field == "params"
