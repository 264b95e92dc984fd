"""Disallow comparing with `NaN`.

It is equal to nothing, not even itself.

Bad:

```js
if (total === NaN) reset();
```

Fixed:

```js
if (Number.isNaN(total)) reset();
```
"""

from lint import Context, Fix, Node, Rule, Span, replace
from lint.js.literals import property_name
from lint.js.navigation import COMPARISON, EQUALITY, is_global

rule = Rule("use-isnan", options={"enforceForSwitchCase": True, "enforceForIndexOf": False})


@rule.on("Identifier", words=("NaN",))
@rule.on(
    "MemberExpression",
    where={"object.word": "Number", "property.containing": "NaN"},
    unless={"field": "callee"},
)
def check(context: Context, node: Node) -> None:
    if node.field == "property" and not node.parent.computed:
        return
    if not is_global(context, node.object or node, "NaN", "Number") or (
        node.object and property_name(node) != "NaN"
    ):
        return
    if node.parent.kind == "SequenceExpression" and not node.next:
        node = node.parent
    _check_use(context, node)


def _check_use(context: Context, value: Node) -> None:
    user = value.parent
    if user.operator in COMPARISON:
        context.report(
            user,
            "Nothing equals `NaN`, or is greater or less. Use `Number.isNaN`",
            _fix(user, value),
        )
    elif user.kind in ("SwitchStatement", "SwitchCase"):
        if context.options["enforceForSwitchCase"]:
            context.report(Span(user.start, value.end), "A `switch` never matches `NaN`")
    elif context.options["enforceForIndexOf"] and value.field == "arguments" and not value.previous:
        method = property_name(user.callee)
        if (
            method in ("indexOf", "lastIndexOf")
            and user.kind == "CallExpression"
            and not value.next.next
        ):
            context.report(user, f"`{method}` never finds `NaN`. Use `findIndex`")


def _fix(comparison: Node, nan: Node) -> Fix | None:
    other = comparison.left if nan.field == "right" else comparison.right
    if comparison.operator not in EQUALITY or "SequenceExpression" in (nan.kind, other.kind):
        return None
    negation = "!" * comparison.operator.startswith("!")
    call = f"{negation}Number.isNaN({other.text})"
    return Fix("Use `Number.isNaN`", replace(comparison, call), safe=False)
