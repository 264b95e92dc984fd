"""Disallow comparing with `NaN`.

It is equal to nothing, not even itself.

Bad:

```js
if (total === NaN) reset();
```

Good:

```js
if (Number.isNaN(total)) reset();
```
"""

from lint import Context, Node, Rule, Span
from lint.js.literals import property_name
from lint.js.navigation import COMPARISON, is_global

rule = Rule("use-isnan", options={"enforceForSwitchCase": True, "enforceForIndexOf": False})


@rule.on("Identifier", words=("NaN", "Number"))
def check(context: Context, node: Node) -> None:
    if not is_global(context, node, node.word):
        return
    if node.word == "Number":
        if node.field != "object" or property_name(node.parent) != "NaN":
            return
        node = node.parent
    if node.parent.kind == "SequenceExpression" and not node.next:
        node = node.parent
    _check_use(context, node)


def _check_use(context: Context, value: Node) -> None:
    user = value.parent
    if user.operator in COMPARISON:
        context.report(user, "Nothing equals `NaN`, or is greater or less. Use `Number.isNaN`")
    elif user.kind in ("SwitchStatement", "SwitchCase"):
        if context.options["enforceForSwitchCase"]:
            context.report(Span(user.start, value.end), "A `switch` never matches `NaN`")
    elif context.options["enforceForIndexOf"] and value.field == "arguments" and not value.previous:
        method = property_name(user.callee)
        if method in ("indexOf", "lastIndexOf"):
            context.report(user, f"`{method}` never finds `NaN`. Use `findIndex`")
