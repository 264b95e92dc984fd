"""Disallow "image", "photo" and "picture" in the text of an image.

A screen reader already says that it is one. `words` adds others, and `components` names the
components that render an image.

Bad:

```jsx
<img src={cat} alt="Photo of a sleeping cat" />;
```

Good:

```jsx
<img src={cat} alt="A sleeping cat" />;
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule
from lint.options import strings
from rules.a11y.shared.semantics import is_hidden

rule = MarkupRule(
    "a11y/img-redundant-alt",
    since=2,
    severity="off",
    options={"components": strings(), "words": strings()},
)


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    words = ["image", "photo", "picture", *(word.lower() for word in context.options["words"])]
    for image in markup.tagged("img", *context.options["components"]):
        text = image.keyword("alt")
        # Scripts such as Japanese put no spaces between words.
        said = text.split() if any(map(str.isascii, text)) else text
        redundant = next((word for word in words if word in said), None)
        if redundant and not is_hidden(image):
            context.report(image.place, f'A screen reader announces an image. Drop "{redundant}"')
