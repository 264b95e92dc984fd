"""An element that handles clicks must also handle keys.

Otherwise it works only with a mouse. A control such as `<button>` does so by itself.

Bad:

```jsx
<div onClick={open} />;
```

Good:

```jsx
<div onClick={open} onKeyDown={openOnEnter} />;
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule, attribute_name
from rules.a11y.shared.handlers import KEYBOARD
from rules.a11y.shared.semantics import is_exposed, is_interactive

rule = MarkupRule("a11y/click-events-have-key-events", since=2, severity="off")


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for element in markup.having("onclick"):
        if is_interactive(element) or not is_exposed(element):
            continue
        if not element.has(*map(attribute_name, KEYBOARD)):
            context.report(element.place, "This handles clicks but no keys. Use a `<button>`")
