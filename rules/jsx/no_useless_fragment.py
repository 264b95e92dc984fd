"""Disallow a fragment that groups nothing.

That is one around a single element, or one directly in an HTML element. `<>{value}</>` is allowed,
as it turns any value into an element. So is a fragment in TSRX that gives a `<style>` its scope.

Bad:

```jsx
const title = <><h1>Hello</h1></>;
```

Fixed:

```jsx
const title = <h1>Hello</h1>;
```
"""

from lint import Context, Fix, Node, Rule, replace
from rules.jsx.elements import (
    FRAGMENTS,
    MARKUP,
    TEXTS,
    attribute_named,
    attributes_of,
    html_tag_of,
    is_indentation,
    tag_of,
)

rule = Rule(
    "jsx/no-useless-fragment", severity="warning", aliases=("react/jsx-no-useless-fragment",)
)

TITLE = "Remove the fragment"


@rule.on(*MARKUP)
def check(context: Context, node: Node) -> None:
    if node.kind not in FRAGMENTS and (
        tag_of(node) not in ("Fragment", "React.Fragment") or attributes_of(node)
    ):
        return
    children = [child for child in node.children if not is_indentation(child)]
    if context.dialect == "tsrx" and any(tag_of(child) == "style" for child in children):
        return
    in_html = node.field == "children" and bool(html_tag_of(node.parent))
    if len(children) == 1 and children[0].kind in MARKUP:
        # A component can tell what its child is, and a key would now count among other siblings.
        is_unseen = in_html or node.field != "children"
        is_safe = is_unseen and not attribute_named(children[0], "key")
        fix = Fix(TITLE, replace(node, children[0].text), safe=is_safe)
        context.report(node.opening_element, "This fragment holds only one element", fix)
    elif in_html:
        message = f"`<{html_tag_of(node.parent)}>` can hold these children without a fragment"
        context.report(node.opening_element, message, _unwrap(context, node, children))


def _unwrap(context: Context, node: Node, children: list[Node]) -> Fix | None:
    """Text at either end could join the text beside it, and change the spaces that render."""
    ends = [node.previous, *children[:1], *children[-1:], node.next]
    if any(each.kind in TEXTS and not is_indentation(each) for each in ends):
        return None
    inside = context.text(children[0].start, children[-1].end) if children else ""
    return Fix(TITLE, replace(node, inside))
