"""Require a `key` on each element that a loop repeats.

The compiler refuses a template without one. The key must be a binding, and not the loop's index.
It belongs on the elements inside a `<template>`, and counts for nothing on the `<template>` itself.

Bad:

```lwc
<template>
  <template for:each={rows} for:item="row"><p>{row.name}</p></template>
</template>
```

Good:

```lwc
<template>
  <template for:each={rows} for:item="row"><p key={row.id}>{row.name}</p></template>
</template>
```
"""

from lint import Context, Rule
from rules.lwc.shared.template import ITERATOR, Element, template_of

rule = Rule("lwc/require-key", since=3, language="html", dialects=("lwc",))


@rule.on_file
def check(context: Context) -> None:
    for element in template_of(context).elements:
        if element.tag == "template":
            continue
        key, repeater = element.named.get("key"), element.repeater
        if key and key.expression is None:
            context.report(key.place, "A key must be a binding, as in `key={item.id}`")
        elif repeater and not key:
            advice = "" if "key" not in repeater.named else ". One on `<template>` does not count"
            context.report(
                element.name, f"A loop repeats this element, so it needs a `key`{advice}"
            )
        elif repeater and key and (key.expression or "").strip() == _index_of(repeater):
            context.report(key.place, "A key cannot be the index. Use a value of the item's own")


def _index_of(repeater: Element) -> str | None:
    if repeater.iterator:
        return f"{repeater.iterator.name.removeprefix(ITERATOR)}.index"
    index = repeater.named.get("for:index")
    return index.text if index else None
