"""An attribute is written once in its tag, and a directive has the parts that it needs.

Vue also refuses an `=` with no value, a bare value that needs quotes, a `v-` with no name, an
argument whose `[` is not closed, and a `v-for` with no `in` or `of`.

Bad:

```vue
<template>
  <p v-for="orders" :title="title" :title="label" />
</template>
```

Good:

```vue
<template>
  <p v-for="order in orders" :title="order.title" />
</template>
```
"""

import re

from fastlex.vue.regions import is_verbatim
from lint import Context, Node, Rule

rule = Rule("vue-invalid-attribute", group="syntax", language="html", dialects=("vue",))

OPEN_ARGUMENT = re.compile(r"(?:v-[\w-]+:|[:.@#])\[[^\]]*")
NEEDS_QUOTES = re.compile("[\"'<=`]")
NAMELESS = re.compile(r"v-(?:[:.].*)?")


@rule.on("HTMLOpeningTag", where={"attributes.kind": "HTMLAttribute"})
def check(context: Context, tag: Node) -> None:
    seen = set()
    for attribute in tag.attributes:
        name = attribute.name.word
        if name in seen:
            context.report(attribute.name, f"`{name}` is already given in this tag")
        elif context.source.endswith(b"=", 0, attribute.end) and not attribute.value.word:
            context.report(attribute, "Expected a value after the `=`")
        elif attribute.value.end == attribute.end and NEEDS_QUOTES.search(attribute.value.word):
            context.report(attribute.value, "Put this value in quotes")
        elif (fault := _fault_of_directive(attribute, name)) and not is_verbatim(tag):
            context.report(attribute, fault)
        seen.add(name)


def _fault_of_directive(attribute: Node, name: str) -> str:
    if name == "v-for" and not attribute.value.parts:
        return "Expected a value such as `item in items`"
    if "[" in name and OPEN_ARGUMENT.fullmatch(name):
        return "This argument never ends: add its `]`. It can hold no spaces"
    return "Expected the name of a directive after `v-`" if NAMELESS.fullmatch(name) else ""
