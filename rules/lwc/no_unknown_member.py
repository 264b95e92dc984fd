"""Disallow a property or a handler in a template that the component's class lacks.

Such a property is always `undefined`, and such a handler fails when the element renders. The class
has its fields, accessors and methods, all that it assigns to `this`, and what it inherits from base
classes and mixins. If one of those is not in the project, nothing is reported. If the class assigns
to `this[name]`, only handlers are.

Given `lwc/counter/counter.js`:

```js
import { LightningElement } from "lwc";

export default class Counter extends LightningElement {
  count = 0;
  handleClick() {
    this.count++;
  }
}
```

Bad, in `lwc/counter/counter.html`:

```lwc
<template><button onclick={handeClick}>{count}</button></template>
```

Good:

```lwc
<template><button onclick={handleClick}>{count}</button></template>
```
"""

import re

from lint import Context, Rule
from lint.options import ALIKE_NAMES, suggestion
from rules.lwc.shared.components import class_of_template
from rules.lwc.shared.expressions import first_name
from rules.lwc.shared.tables import ELEMENT_MEMBERS
from rules.lwc.shared.template import Binding, bindings_of

rule = Rule(
    "lwc/no-unknown-member", since=3, language="html", dialects=("lwc",), severity="warning"
)


@rule.on_file
def check(context: Context) -> None:
    if not (shape := class_of_template(context.project)):
        return
    for binding in bindings_of(context):
        path = first_name(binding.expression)
        if not path or path[1] in shape.members or _is_given(binding, path[1]):
            continue
        is_handler = binding.attribute and binding.attribute.name.startswith("on")
        if is_handler or not shape.computes_names:
            advice = suggestion(path[1], sorted(shape.members | binding.variables), ALIKE_NAMES)
            sort = "method" if is_handler else "property"
            message = f"The component's class has no {sort} `{path[1]}`{advice}"
            context.report(binding.span(*path.span(1)), message)


def _is_given(binding: Binding, name: str) -> bool:
    """Whether a name needs no declaration in the class. `{undefined}` means just what it says."""
    is_inherited = name in ELEMENT_MEMBERS or re.match("aria[A-Z]", name)
    return bool(is_inherited) or name in binding.variables or name == "undefined"
