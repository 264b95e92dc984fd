"""Disallow attributes that the compiler refuses.

A name must be in lower case, with hyphens for a property such as `recordId`. A listener needs a
binding. `tabindex` is `0` or `-1`, an `id` is unique and has no spaces, and a boolean attribute of
HTML is neither `"true"` nor `"false"`. `is` and `srcdoc` are forbidden.

Bad:

```lwc
<template><c-order recordId={orderId}></c-order></template>
```

Fixed:

```lwc
<template><c-order record-id={orderId}></c-order></template>
```
"""

import re

from lint import Context, Fix, Rule, replace
from rules.lwc.shared.tables import BOOLEAN_ATTRIBUTES, MIXED_CASE, PROPERTIES
from rules.lwc.shared.template import Attribute, Element, Template, template_of

rule = Rule("lwc/valid-attribute", since=3, language="html", dialects=("lwc",))

NAME = r"(?=[_$]|-?[a-z]).*[a-z0-9]"
LISTENER = r"on[a-z][a-z0-9_]*"
ON_LIGHT_SLOTS = ("key", "name", "slot")


@rule.on_file
def check(context: Context) -> None:
    template, ids = template_of(context), set()
    for element in template.elements[1:]:
        for attribute in element.attributes:
            spelling = _spelling(element, attribute)
            if attribute.node.name.text != spelling:
                fix = Fix(f"Write `{spelling}`", replace(attribute.node.name, spelling), safe=False)
                context.report(attribute.node.name, f"The compiler needs `{spelling}` here", fix)
            elif not re.fullmatch(NAME, attribute.name):
                context.report(attribute.node.name, "This is not a valid name for an attribute")
            elif element.is_inert:
                continue
            elif problem := _misuse(element, attribute) or _misuse_on_slot(
                template, element, attribute
            ):
                context.report(attribute.place, problem)
            elif attribute.name == "id" and attribute.string is not None:
                if attribute.string in ids:
                    context.report(attribute.place, "Another element of the template has this `id`")
                ids.add(attribute.string)


def _spelling(element: Element, attribute: Attribute) -> str:
    """The name in the letter case that the compiler demands."""
    name, written = attribute.name, attribute.node.name.text
    if element.foreign_root:
        return MIXED_CASE.get(name, name)
    if element.is_custom and name not in PROPERTIES and not re.match("on|.*:", name):
        return re.sub("(?<=[^-])[A-Z]", r"-\g<0>", written).lower()
    return name


def _misuse(element: Element, attribute: Attribute) -> str | None:
    name, text = attribute.name, attribute.string
    if name.startswith("on") and attribute.expression is None:
        return f"`{name}` is a listener, and takes a binding such as `{{handleIt}}`"
    if name.startswith("on") and not re.fullmatch(LISTENER, name):
        return "The name of an event has only small letters, digits and `_`, and a letter first"
    if name == "is" or (name, element.tag) == ("srcdoc", "iframe"):
        return f"The compiler forbids `{name}`"
    if name == "tabindex" and attribute.expression is None and text not in ("0", "-1"):
        return "`tabindex` can only be `0` or `-1`"
    if name == "id" and re.search(r"\s", text or ""):
        return "An `id` cannot hold whitespace"
    tags = BOOLEAN_ATTRIBUTES.get(name)
    if text in ("true", "false") and tags is not None and (not tags or element.tag in tags):
        return (
            f"Write `{name}` alone" if text == "true" else f"Leave `{name}` out: any text is true"
        )
    return None


def _misuse_on_slot(template: Template, element: Element, attribute: Attribute) -> str | None:
    name = attribute.name
    if element.tag != "slot" or ":" in name:
        return None
    if name == "name" and attribute.expression is not None:
        return "The name of a slot must be fixed text"
    if template.is_light and name not in ON_LIGHT_SLOTS:
        return f"A slot in the light DOM is no element, so it cannot have `{name}`"
    return None
