"""Disallow `scope` on any element but `<th>`.

Only a header cell can say which cells it is the header of.

Bad:

```jsx
<td scope="col">Price</td>;
```

Good:

```jsx
<th scope="col">Price</th>;
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule
from rules.a11y.shared.semantics import is_html

rule = MarkupRule("a11y/scope", since=2, severity="off")


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for attribute in markup.attributes("scope"):
        if attribute.element.tag != "th" and is_html(attribute.element):
            context.report(attribute.place, "Only `<th>` takes `scope`")
