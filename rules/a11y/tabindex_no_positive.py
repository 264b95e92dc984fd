"""Disallow a `tabindex` above zero.

Such an element comes before all others, so the focus no longer follows the order of the page.

Bad:

```jsx
<input tabIndex={2} />;
```

Good:

```jsx
<input tabIndex={0} />;
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule
from lint.markup.values import as_number

rule = MarkupRule("a11y/tabindex-no-positive", since=2, severity="off")


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for attribute in markup.attributes("tabindex"):
        if attribute.value is True or (as_number(attribute.value) or 0) > 0:
            context.report(attribute.place, "A positive `tabindex` upsets the order. Use 0 or -1")
