"""An element with `aria-activedescendant` must be able to take the focus.

It keeps the focus itself while it points at the active item, so it needs a `tabindex` unless it is
a control.

Bad:

```jsx
<ul role="listbox" aria-activedescendant={active} />;
```

Good:

```jsx
<ul role="listbox" aria-activedescendant={active} tabIndex={0} />;
```
"""

from lint import Context
from lint.markup import UNDEFINED, Markup, MarkupRule
from rules.a11y.shared.semantics import is_html, is_interactive, tab_index

rule = MarkupRule("a11y/aria-activedescendant-has-tabindex", since=2, severity="off")


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for element in filter(is_html, markup.having("aria-activedescendant")):
        index = tab_index(element)
        is_missing = index is UNDEFINED and not is_interactive(element)
        if is_missing or (isinstance(index, float) and index < -1):
            context.report(element.place, "With `aria-activedescendant`, this needs a `tabindex`")
