"""Disallow `if:true` and `if:false`, which `lwc:if` and `lwc:else` replace.

The fix is safe for an `if:true`, and for an `if:true` and an `if:false` of one value that stand
side by side. It is unsafe on an element that a loop repeats, which may lose its state when the list
is reordered. An `if:false` alone has only an unsafe fix, an empty branch and an `lwc:else`: a
getter for the opposite reads better. On an element with a loop of its own there is no fix, since
`if:true` is tested for each item and `lwc:if` only once.

Bad:

```lwc
<template>
  <p if:true={isOpen}>Open</p>
  <p if:false={isOpen}>Closed</p>
</template>
```

Fixed:

```lwc
<template>
  <p lwc:if={isOpen}>Open</p>
  <p lwc:else>Closed</p>
</template>
```
"""

from lint import Context, Fix, Rule, Span, insert, replace
from rules.lwc.shared.template import Attribute, Element, template_of

rule = Rule("lwc/no-deprecated-if", since=3, language="html", dialects=("lwc",), severity="off")

TRUE, FALSE = "if:true", "if:false"
PAIR_TITLE = "Use `lwc:if` and `lwc:else`"


@rule.on_file
def check(context: Context) -> None:
    template = template_of(context)
    fixes: dict[Element, Fix] = {}
    for element in template.elements:
        if element not in fixes and (own := _movable_condition(element)):
            after = template.neighbour(element, "next")
            other = after and _movable_condition(after)
            if after and other and other.name != own.name and other.expression == own.expression:
                fixes[element] = fixes[after] = _pair_fix(context, element, own, after, other)
            else:
                fixes[element] = _single_fix(element, own)
        for attribute in element.attributes:
            if attribute.name.startswith("if:"):
                message = f"`{attribute.name}` is deprecated. Use `lwc:if` and `lwc:else`"
                context.report(attribute.node.name, message, fixes.get(element))


def _movable_condition(element: Element) -> Attribute | None:
    """The element's `if:true` or `if:false`, unless other directives change its meaning."""
    conditions = [each for each in element.attributes if each.name.startswith("if:")]
    if len(conditions) != 1 or element.loop or element.condition:
        return None
    (only,) = conditions
    return only if only.name in (TRUE, FALSE) and only.expression is not None else None


def _single_fix(element: Element, own: Attribute) -> Fix:
    if own.name == TRUE:
        return Fix("Use `lwc:if`", replace(own.node.name, "lwc:if"), safe=not element.repeater)
    value = f"{own.quote}{own.text}{own.quote}"
    branch = insert(element.node.start, f"<template lwc:if={value}></template>")
    return Fix(PAIR_TITLE, branch, replace(own.place, "lwc:else"), safe=False)


def _pair_fix(
    context: Context, first: Element, own: Attribute, second: Element, other: Attribute
) -> Fix:
    """Join two opposite conditions. Only one of the elements renders, so their order is free."""
    is_safe = not first.repeater
    if own.name == TRUE:
        edits = replace(own.node.name, "lwc:if"), replace(other.place, "lwc:else")
        return Fix(PAIR_TITLE, *edits, safe=is_safe)
    when_true = _rewritten(context, second, Span(other.node.start, other.node.name.end), "lwc:if")
    when_false = _rewritten(context, first, own.place, "lwc:else")
    has_captions = "HTMLComment" in (first.node.previous.kind, second.node.previous.kind)
    edits = replace(first.node, when_true), replace(second.node, when_false)
    return Fix(PAIR_TITLE, *edits, safe=is_safe and not has_captions)


def _rewritten(context: Context, element: Element, place: Span, text: str) -> str:
    node = element.node
    return context.text(node.start, place.start) + text + context.text(place.end, node.end)
