"""Disallow `accesskey`.

Its shortcuts collide with those of screen readers and browsers.

Bad:

```jsx
<button accessKey="s">Save</button>;
```

Good:

```jsx
<button>Save</button>;
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule

rule = MarkupRule("a11y/no-access-key", since=2, severity="off")


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for element in markup.having("accesskey"):
        if element.presumed("accesskey"):
            context.report(element.place, "An access key may collide with a screen reader's own")
