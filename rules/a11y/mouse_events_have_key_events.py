"""What happens on hovering must also happen on focus.

Otherwise someone who uses a keyboard never sees it. Each of the `hoverInHandlers` needs an
`onFocus` beside it, and each of the `hoverOutHandlers` an `onBlur`.

Bad:

```jsx
<div onMouseOver={showHint} />;
```

Good:

```jsx
<div onMouseOver={showHint} onFocus={showHint} />;
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule
from lint.options import strings
from rules.a11y.shared.handlers import handlers_by_element
from rules.a11y.shared.semantics import is_html

rule = MarkupRule(
    "a11y/mouse-events-have-key-events",
    since=2,
    severity="off",
    options={"hoverInHandlers": strings("onMouseOver"), "hoverOutHandlers": strings("onMouseOut")},
)


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for option, partner in ("hoverInHandlers", "focus"), ("hoverOutHandlers", "blur"):
        for element, names in handlers_by_element(markup, context.options[option]).items():
            handler = element.attribute(names[0])
            if handler and is_html(element) and not element.is_given(f"on{partner}"):
                message = f"`{handler.spelling}` needs a handler for `{partner}` beside it"
                context.report(handler.place, message)
