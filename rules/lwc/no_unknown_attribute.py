"""Disallow passing a child component an attribute that is not one of its `@api` properties.

The child never sees the value. Global attributes, `data-`, `aria-`, listeners and directives need
no declaration. Nor does a `name` beside a listener, which may read it as `event.target.name`. Only
the project's components are checked, and only if all their base classes are known.

Given `lwc/priceTag/priceTag.js`:

```js
import { LightningElement, api } from "lwc";

export default class PriceTag extends LightningElement {
  @api unitPrice;
}
```

Bad, in `lwc/cart/cart.html`:

```lwc
<template><c-price-tag unitprice={price}></c-price-tag></template>
```

Good:

```lwc
<template><c-price-tag unit-price={price}></c-price-tag></template>
```
"""

import re

from lint import Context, Rule
from lint.options import ALIKE_NAMES, suggestion
from rules.lwc.shared.components import class_of_tag
from rules.lwc.shared.summaries import Shape
from rules.lwc.shared.tables import GLOBAL_ATTRIBUTES, PROPERTIES
from rules.lwc.shared.template import template_of

rule = Rule(
    "lwc/no-unknown-attribute", since=3, language="html", dialects=("lwc",), severity="warning"
)

PLAIN_NAME = r"(?!on|aria-|data-)[a-z_$-][\w$-]*"  # the compiler refuses capitals


@rule.on_file
def check(context: Context) -> None:
    for element in template_of(context).elements:
        is_child = element.is_custom and element.attributes and "lwc:external" not in element.named
        if not (child := class_of_tag(context.project, element.tag) if is_child else None):
            continue
        for attribute in element.attributes:
            name = attribute.name
            if name == "name" and element.starting("on"):
                continue
            is_plain = name == attribute.node.name.text and re.fullmatch(PLAIN_NAME, name)
            if is_plain and name not in GLOBAL_ATTRIBUTES and _property(name) not in child.public:
                context.report(attribute.node.name, _message(element.tag, name, child))


def _property(attribute: str) -> str:
    return PROPERTIES.get(attribute) or re.sub("-+(.?)", lambda dash: dash[1].upper(), attribute)


def _message(tag: str, attribute: str, child: Shape) -> str:
    name = _property(attribute)
    if name in child.members:
        return f"`{name}` is not `@api` in `<{tag}>`, so this attribute does not reach it"
    spellings = (re.sub("[A-Z]", r"-\g<0>", each).lower() for each in sorted(child.public))
    advice = suggestion(attribute, (each for each in spellings if each != attribute), ALIKE_NAMES)
    return f"`<{tag}>` has no `@api` property `{name}`{advice}"
