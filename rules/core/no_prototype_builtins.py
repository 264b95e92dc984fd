"""Disallow calling `hasOwnProperty`, `isPrototypeOf` or `propertyIsEnumerable` on an object.

An object made by `Object.create(null)` lacks them, and one parsed from JSON can replace them.

Bad:

```js
const hasName = data.hasOwnProperty("name");
```

Fixed:

```js
const hasName = Object.prototype.hasOwnProperty.call(data, "name");
```
"""

from lint import Context, Edit, Fix, Node, Rule
from lint.js.literals import property_name
from rules.core.shared.global_values import spellings_of
from rules.core.shared.punctuation import token_after

rule = Rule("no-prototype-builtins")

METHODS = ("hasOwnProperty", "isPrototypeOf", "propertyIsEnumerable")


@rule.on("CallExpression", where={"callee.property.word": spellings_of(*METHODS)})
def check(context: Context, call: Node) -> None:
    if name := property_name(call.callee):
        borrowed = f"Object.prototype.{name}.call"
        message = f"The object may lack `{name}`. Use `{borrowed}`"
        context.report(call.callee.property, message, _fix(call, borrowed))


def _fix(call: Node, borrowed: str) -> Fix | None:
    owner = call.callee.object
    if (
        call.in_chain
        or call.callee.in_chain
        or call.type_arguments
        or owner.kind in ("SequenceExpression", "Super")
    ):
        return None
    head = f"{borrowed}({owner.text}" + ", " * bool(call.arguments)
    return Fix(
        f"Use `{borrowed}`", Edit(call.start, token_after(call.callee).end, head), safe=False
    )
