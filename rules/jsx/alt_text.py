"""An image needs a text alternative.

A screen reader otherwise reads out the file's name. Use `alt=""` for one that only decorates. This
covers `<img>`, `<area>`, `<input type="image">` and `<object>`.

Bad:

```jsx
<img src={user.photo} />;
```

Good:

```jsx
<img src={user.photo} alt={user.name} />;
```
"""

from lint import Context, Node, Rule
from rules.jsx.elements import (
    attribute_named,
    element_opened_by,
    has_spread,
    rendered_children,
    text_of,
    value_of,
)

rule = Rule("jsx/alt-text", severity="warning", aliases=("jsx-a11y/alt-text",))


@rule.on("JSXIdentifier", words=("img", "area", "input", "object"))
def check(context: Context, name: Node) -> None:
    tag, element = name.text, element_opened_by(name)
    if not element or has_spread(element):
        return
    if tag == "input" and text_of(attribute_named(element, "type")) != "image":
        return
    if any(_has_text(element, label) for label in ("aria-label", "aria-labelledby")):
        return
    if tag == "object":
        if not _has_text(element, "title") and not rendered_children(element):
            context.report(element.opening_element, "`<object>` needs a `title`, or text inside")
    elif not _has_text(element, "alt", may_be_empty=True):
        context.report(element.opening_element, f'`<{tag}>` needs `alt` text, or else `alt=""`')


def _has_text(element: Node, name: str, may_be_empty: bool = False) -> bool:
    attribute = attribute_named(element, name)
    if not attribute or value_of(attribute).text in ("", "undefined", "null"):
        return False
    return may_be_empty or text_of(attribute) != ""
