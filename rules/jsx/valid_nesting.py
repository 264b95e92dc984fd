"""Disallow nesting that a browser's parser would rearrange.

A `<div>` ends an open `<p>`, and a `<tr>` in a `<table>` gets a `<tbody>`. A page that was rendered
on the server then differs from the one that the client expects, and hydration fails.

Bad:

```jsx
<p>Total: <div>{total}</div></p>;
```

Good:

```jsx
<p>Total: <span>{total}</span></p>;
```
"""

from collections.abc import Iterator

from lint import Context, Node, Rule
from rules.jsx import html
from rules.jsx.elements import CONTAINERS, ELEMENTS, FRAGMENTS, html_tag_of
from rules.jsx.rendering import mapping_call, outermost_choice, template_around

rule = Rule("jsx/valid-nesting", aliases=("validate-jsx-nesting/no-invalid-jsx-nesting",))


@rule.on(*ELEMENTS)
def check(context: Context, element: Node) -> None:
    tag = html_tag_of(element)
    if not tag or tag in html.ALLOWED_ANYWHERE:
        return
    around = list(_tags_around(element))
    outer = around and (_refusing_parent(tag, around[0]) or _refusing_ancestor(tag, around))
    if outer:
        advice = ". Put it in a `<tbody>`" if (tag, outer) == ("tr", "table") else ""
        context.report(element.opening_element.name, f"`<{tag}>` cannot be in `<{outer}>`{advice}")


def _refusing_parent(tag: str, parent: str) -> str | None:
    is_refused = (
        tag not in html.ONLY_CHILDREN.get(parent, (tag,))
        or parent not in html.ONLY_PARENTS.get(tag, (parent,))
        or parent in html.ENDS_PARENT.get(tag, ())
    )
    return parent if is_refused and parent != "template" else None


def _refusing_ancestor(tag: str, around: list[str]) -> str | None:
    ends_paragraph = tag in html.BLOCKS
    for outer in around:
        if (outer == tag and tag in html.NEVER_IN_ITSELF) or (outer == "p" and ends_paragraph):
            return outer
        if outer in html.BOUNDARIES and tag != "form":
            break
        ends_paragraph = ends_paragraph and outer != "button" and outer not in html.BLOCKS
    return None


def _tags_around(element: Node) -> Iterator[str]:
    """From the inside out, as far as a component, which may put its children anywhere."""
    while parent := _parent_of(element):
        if parent.kind not in FRAGMENTS:
            if not html_tag_of(parent):
                return
            yield html_tag_of(parent)
        element = parent


def _parent_of(node: Node) -> Node | None:
    while node.field != "children":
        if node.kind == "Element":
            return template_around(node)
        value = outermost_choice(node)
        holder = value.parent if value.parent.kind in CONTAINERS else mapping_call(value)
        if not holder and value.parent.output:
            holder = template_around(value)
        if not holder:
            return None
        node = holder
    return node.parent
