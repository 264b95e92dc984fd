"""Require an element with no children to close itself.

The closing tag adds nothing to read. The options `html` and `component` say which elements count.

Bad:

```jsx
<Spinner size="small"></Spinner>;
```

Fixed:

```jsx
<Spinner size="small" />;
```
"""

from lint import Context, Edit, Fix, Node, Rule
from lint.js.jsx import ELEMENTS, is_indentation, tag_of

rule = Rule(
    "jsx/self-closing",
    severity="off",
    options={"component": True, "html": True},
    aliases=("react/self-closing-comp",),
)


@rule.on(*ELEMENTS)
def check(context: Context, element: Node) -> None:
    if not element.closing_element or not all(map(is_indentation, element.children)):
        return
    if not context.options["html" if tag_of(element)[:1].islower() else "component"]:
        return
    if (
        element.statements
        or element.body
        or context.comments(element.opening_element.end, element.end)
    ):
        return
    angle = element.opening_element.last_token
    ending = " />" if angle.previous.end == angle.start else "/>"
    is_safe = not (element.in_markup and element.children)  # Astro may render a line break
    fix = Fix("Close the tag", Edit(angle.start, element.end, ending), safe=is_safe)
    context.report(
        element.opening_element, f"`<{tag_of(element)}>` is empty, and can close itself", fix
    )
