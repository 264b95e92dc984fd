"""`<html>` needs a `lang`.

A screen reader chooses its pronunciation by it.

Bad:

```jsx
<html>{page}</html>;
```

Good:

```jsx
<html lang="en">{page}</html>;
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule

rule = MarkupRule("a11y/html-has-lang", since=2, severity="off")


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for element in markup.tagged("html"):
        if not element.presumed("lang"):
            context.report(element.place, '`<html>` needs a language, such as `lang="en"`')
