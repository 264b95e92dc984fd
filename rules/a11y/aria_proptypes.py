"""An ARIA attribute needs a value of its own type.

A browser ignores any other: `aria-hidden="yes"` hides nothing.

Bad:

```jsx
<span aria-hidden="yes">*</span>;
```

Good:

```jsx
<span aria-hidden="true">*</span>;
```
"""

from lint import Context
from lint.markup import DYNAMIC, Markup, MarkupRule, Value
from lint.markup.values import as_number, is_nothing
from rules.a11y.shared.aria import ATTRIBUTES, NUMBER, TEXT, TOKEN_LISTS

rule = MarkupRule("a11y/aria-proptypes", since=2, severity="off")


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for attribute in markup.attributes_starting("aria-"):
        allowed, value = ATTRIBUTES.get(attribute.name), attribute.value
        if not allowed or value is DYNAMIC or is_nothing(value):
            continue
        if not _is_allowed(value, allowed, is_list=attribute.name in TOKEN_LISTS):
            words = ", ".join(f"`{word}`" for word in allowed.split())
            expected = allowed if allowed in (NUMBER, TEXT) else f"among {words}"
            context.report(attribute.place, f"The value of `{attribute.name}` must be {expected}")


def _is_allowed(value: Value, allowed: str, is_list: bool) -> bool:
    if allowed == TEXT:
        return isinstance(value, str)
    if allowed == NUMBER:
        return value == "" or as_number(value) is not None
    text = str(value).lower()
    return all(word in allowed.split() for word in (text.split(" ") if is_list else [text]))
