"""Disallow `aria-` attributes that ARIA does not define.

A browser ignores them, so a misspelling silently loses a label or a state. The fix is unsafe,
since it is a guess.

Bad:

```jsx
<input aria-labeledby="name" />;
```

Fixed:

```jsx
<input aria-labelledby="name" />;
```
"""

from lint import Context, Edit, Fix
from lint.markup import Attribute, Markup, MarkupRule
from rules.a11y.shared.aria import ATTRIBUTES

rule = MarkupRule("a11y/aria-props", since=2, severity="off")

LIKENESS = 0.85  # the shared `aria-` alone makes any two names fairly alike


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for attribute in markup.attributes_starting("aria-"):
        name = attribute.spelling if markup.is_jsx else attribute.name
        if name.startswith("aria-") and name not in ATTRIBUTES:
            message = f"ARIA has no `{name}`"
            meant = _meant(name)
            advice = f". Did you mean `{meant}`?" if meant else ""
            context.report(attribute.place, message + advice, _fix(attribute, meant))


def _meant(name: str) -> str:
    from difflib import get_close_matches

    return "".join(get_close_matches(name.lower(), ATTRIBUTES, n=1, cutoff=LIKENESS))


def _fix(attribute: Attribute, meant: str) -> Fix | None:
    if not meant or attribute.element.attribute(meant) not in (None, attribute):
        return None
    end = attribute.place.start + len(attribute.spelling.encode())
    return Fix(f"Use `{meant}`", Edit(end - len(attribute.name.encode()), end, meant), safe=False)
