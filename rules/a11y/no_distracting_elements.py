"""Disallow `<marquee>` and `<blink>`.

Text that moves is hard to read, and HTML has dropped both.

Bad:

```jsx
<marquee>Sale</marquee>;
```

Good:

```jsx
<strong>Sale</strong>;
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule
from lint.options import strings

rule = MarkupRule(
    "a11y/no-distracting-elements",
    since=2,
    severity="off",
    options={"elements": strings("marquee", "blink")},
)


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for element in markup.tagged(*context.options["elements"]):
        context.report(element.place, f"`<{element.tag}>` is obsolete, and hard to read")
