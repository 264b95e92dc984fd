"""An `<iframe>` needs a `title`.

A screen reader has nothing else to tell what is in it.

Bad:

```jsx
<iframe src={map} />;
```

Good:

```jsx
<iframe src={map} title="Route to the shop" />;
```
"""

from lint import Context
from lint.markup import DYNAMIC, Markup, MarkupRule

rule = MarkupRule("a11y/iframe-has-title", since=2, severity="off")


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for frame in markup.tagged("iframe"):
        title = frame.presumed("title")
        if not title or not (title is DYNAMIC or isinstance(title, str)):
            context.report(frame.place, "`<iframe>` needs a `title` that says what it shows")
