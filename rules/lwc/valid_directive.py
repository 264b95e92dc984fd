"""Require each directive to exist, to have its sort of value, and to stand where it is allowed.

The compiler refuses all others: `for:each` without `for:item`, `lwc:ref` in a loop, a condition on
a `<slot>`, `lwc:dom` on an element with content, and so on.

Bad:

```lwc
<template><p lwc:if="isOpen">Open</p></template>
```

Good:

```lwc
<template><p lwc:if={isOpen}>Open</p></template>
```
"""

from lint import Context, Rule
from lint.options import suggestion
from rules.lwc.shared.expressions import can_be_declared
from rules.lwc.shared.placement import misplacement
from rules.lwc.shared.template import ITERATOR, Attribute, Element, template_of

rule = Rule("lwc/valid-directive", since=3, language="html", dialects=("lwc",))

BINDING, NAME, TEXT = "a binding, as in `{value}`", 'a name, as in `"item"`', "fixed text"
ANY, NOTHING = "a value", "no value"
# What each directive takes: one of the above, or one of some texts
VALUES: dict[str, str | tuple[str, ...]] = {
    "for:each": BINDING,
    "for:index": NAME,
    "for:item": NAME,
    "if:false": BINDING,
    "if:strict-true": BINDING,
    "if:true": BINDING,
    "lwc:dom": ("manual",),
    "lwc:dynamic": BINDING,
    "lwc:else": NOTHING,
    "lwc:elseif": BINDING,
    "lwc:external": NOTHING,
    "lwc:if": BINDING,
    "lwc:inner-html": ANY,
    "lwc:is": BINDING,
    "lwc:on": BINDING,
    "lwc:preserve-comments": NOTHING,
    "lwc:ref": TEXT,
    "lwc:render-mode": ("shadow", "light"),
    "lwc:slot-bind": BINDING,
    "lwc:slot-data": NAME,
    "lwc:spread": BINDING,
}
READ_ON_TEMPLATES = ("lwc:if", "lwc:else", "lwc:inner-html", "lwc:ref", "lwc:slot-data")


@rule.on_file
def check(context: Context) -> None:
    template = template_of(context)
    for element in template.elements:
        for attribute in element.attributes:
            if ":" in attribute.name and _is_read(element, attribute):
                problem = _misuse(attribute) or misplacement(template, element, attribute.name)
                if problem:
                    context.report(attribute.place, problem)


def _is_read(element: Element, attribute: Attribute) -> bool:
    """Whether the compiler takes an attribute for a directive. It passes some over."""
    name = attribute.name
    if name.startswith("lwc:"):
        return not element.is_inert or name.startswith(READ_ON_TEMPLATES)
    if name == "for:index":
        return "for:each" in element.named
    return name in ("for:each", "for:item") or attribute in (
        element.old_condition,
        element.iterator,
    )


def _misuse(attribute: Attribute) -> str | None:
    name = attribute.name
    expected = VALUES.get(name)
    if name.startswith(ITERATOR):
        if not can_be_declared(name.removeprefix(ITERATOR)):
            return f"`{ITERATOR}` must be followed by a name for the loop's variable"
        expected = BINDING
    if not expected:
        return f"There is no directive `{name}`{suggestion(name, VALUES)}"
    if isinstance(expected, tuple):
        choices = " or ".join(f'`"{each}"`' for each in expected)
        return None if attribute.text in expected else f"`{name}` takes {choices}"
    fits = {
        BINDING: attribute.expression is not None,
        NAME: can_be_declared(attribute.string or ""),
        TEXT: bool(attribute.string),
        ANY: attribute.text is not None,
        NOTHING: attribute.text is None,
    }
    return None if fits[expected] else f"`{name}` takes {expected}"
