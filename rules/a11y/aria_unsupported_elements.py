"""Disallow roles and ARIA attributes on elements that are never presented, such as `<meta>`.

They have no effect there.

Bad:

```jsx
<meta charSet="utf-8" aria-hidden="true" />;
```

Good:

```jsx
<meta charSet="utf-8" />;
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule
from lint.markup.html_tags import tags
from rules.a11y.shared.aria import ATTRIBUTES

rule = MarkupRule("a11y/aria-unsupported-elements", since=2, severity="off")

NEVER_PRESENTED = tags(
    "base col colgroup head html link meta noembed noscript param picture script source style "
    "title track"
)


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for element in markup.tagged(*NEVER_PRESENTED):
        for attribute in element.attributes:
            if attribute.name == "role" or attribute.name in ATTRIBUTES:
                context.report(element.place, f"`<{element.tag}>` takes no `{attribute.name}`")
