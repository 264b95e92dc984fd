"""Disallow children in an element that HTML gives none, such as `<br>` or `<img>`.

React throws, and a browser moves them out of the element.

Bad:

```jsx
<input type="checkbox">Remember me</input>;
```

Good:

```jsx
<label><input type="checkbox" /> Remember me</label>;
```
"""

from lint import Context, Node, Rule
from rules.jsx.elements import ELEMENTS, attribute_named, html_tag_of, rendered_children
from rules.jsx.html import VOID

rule = Rule("jsx/no-children-in-void-element", aliases=("react/void-dom-elements-no-children",))


@rule.on(*ELEMENTS)
def check(context: Context, element: Node) -> None:
    tag = html_tag_of(element)
    if tag not in VOID:
        return
    if rendered_children(element) or attribute_named(
        element, "children", "dangerouslySetInnerHTML"
    ):
        context.report(element.opening_element, f"`<{tag}>` cannot have children")
