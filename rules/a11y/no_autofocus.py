"""Disallow `autofocus`.

It moves a screen reader past all that comes before, with no warning. `ignoreNonDOM` passes over
components.

Bad:

```jsx
<input autoFocus />;
```

Good:

```jsx
<input />;
```
"""

from fastlex.languages import DIALECTS
from lint import Context
from lint.markup import Markup, MarkupRule
from rules.a11y.shared.semantics import is_html

rule = MarkupRule("a11y/no-autofocus", since=2, severity="off", options={"ignoreNonDOM": False})


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    is_react = markup.is_jsx and not DIALECTS[context.dialect].has_templates
    for attribute in markup.attributes("autofocus"):
        if is_react and attribute.spelling != "autoFocus":
            continue  # React ignores any other spelling
        if is_html(attribute.element) or not context.options["ignoreNonDOM"]:
            message = f"`{attribute.spelling}` moves a screen reader with no warning"
            context.report(attribute.place, message)
