"""A heading needs content that a screen reader can say.

People move through a page by its headings. `components` names the components that render one.

Bad:

```jsx
<h1 />;
```

Good:

```jsx
<h1>Orders</h1>;
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule
from lint.markup.html_tags import HEADINGS
from lint.options import strings
from rules.a11y.shared.content import has_content, is_filled_by_component
from rules.a11y.shared.semantics import is_hidden

rule = MarkupRule(
    "a11y/heading-has-content", since=2, severity="off", options={"components": strings()}
)


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for heading in markup.tagged(*HEADINGS, *context.options["components"]):
        if not (has_content(heading) or is_hidden(heading) or is_filled_by_component(heading)):
            context.report(heading.place, "This heading has no text")
