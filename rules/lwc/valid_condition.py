"""Require `lwc:elseif` and `lwc:else` to follow an `lwc:if`, and one condition for each element.

The compiler refuses a chain that text or another element interrupts, or that starts with `if:true`.

Bad:

```lwc
<template>
  <p lwc:if={isOpen}>Open</p>
  <hr />
  <p lwc:else>Closed</p>
</template>
```

Good:

```lwc
<template>
  <p lwc:if={isOpen}>Open</p>
  <p lwc:else>Closed</p>
</template>
```
"""

from lint import Context, Rule
from rules.lwc.shared.template import CONDITIONS, template_of

rule = Rule("lwc/valid-condition", since=3, language="html", dialects=("lwc",))


@rule.on_file
def check(context: Context) -> None:
    template = template_of(context)
    for element in template.elements:
        if not (own := element.condition):
            continue
        others = (element.old_condition, *(element.named.get(each) for each in CONDITIONS))
        if other := next((each for each in others if each and each is not own), None):
            context.report(other.place, f"`{other.name}` cannot share an element with `{own.name}`")
        elif own.name != "lwc:if":
            before = template.neighbour(element, "previous")
            if not (before and before.condition and before.condition.name != "lwc:else"):
                message = f"`{own.name}` must come right after an `lwc:if` or an `lwc:elseif`"
                advice = ", not an `if:` directive" if before and before.old_condition else ""
                context.report(own.place, message + advice)
