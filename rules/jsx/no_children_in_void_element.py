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
from rules.jsx.elements import attribute_named, element_opened_by, rendered_children
from rules.jsx.html import VOID

rule = Rule("jsx/no-children-in-void-element", aliases=("react/void-dom-elements-no-children",))


@rule.on("JSXIdentifier", words=VOID)
def check(context: Context, name: Node) -> None:
    tag, element = name.text, element_opened_by(name)
    if not element:
        return
    if rendered_children(element) or attribute_named(
        element, "children", "dangerouslySetInnerHTML"
    ):
        context.report(element.opening_element, f"`<{tag}>` cannot have children")
