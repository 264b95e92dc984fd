"""A link needs content that a screen reader can say.

Otherwise it is announced by its address. A `title` or an `aria-label` will also do. `components`
names the components that render a link. A link that a component fills, as in
`<Button render={<a href="/" />}>Home</Button>`, is not reported.

Bad:

```jsx
<a href="/cart"><CartIcon aria-hidden /></a>;
```

Good:

```jsx
<a href="/cart" aria-label="Cart"><CartIcon aria-hidden /></a>;
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule
from lint.options import strings
from rules.a11y.shared.content import has_content, is_filled_by_component

rule = MarkupRule(
    "a11y/anchor-has-content", since=2, severity="off", options={"components": strings()}
)


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for link in markup.tagged("a", *context.options["components"]):
        if not (
            link.has("title", "aria-label") or has_content(link) or is_filled_by_component(link)
        ):
            context.report(link.place, "This link needs text, or else an `aria-label`")
