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

from lint import Context
from lint.js.jsx import ELEMENTS
from lint.markup import Element, Markup, MarkupRule
from rules.jsx.shared import content_models as models

rule = MarkupRule("jsx/valid-nesting", aliases=("validate-jsx-nesting/no-invalid-jsx-nesting",))


@rule.on_markup_around(
    ELEMENTS, {"opening_element.name.word": models.PARTICULAR}, with_descendants=True
)
def check(context: Context, markup: Markup) -> None:
    for element in markup.elements:
        tag = element.tag
        if element.is_component or tag in models.ALLOWED_ANYWHERE:
            continue
        parent = element.parent
        if not parent or parent.is_component:
            continue
        if element.is_html_syntax and _is_in_implied_element(tag, parent.tag):
            continue
        if outer := _refusing_parent(tag, parent.tag) or _refusing_ancestor(tag, element):
            advice = ". Put it in a `<tbody>`" if (tag, outer) == ("tr", "table") else ""
            context.report(element.tag_place, f"`<{tag}>` cannot be in `<{outer}>`{advice}")


def _is_in_implied_element(tag: str, parent: str) -> bool:
    """Whether HTML's parser puts a fitting element between a tag and its parent.

    HTML may leave out the tags of `<head>`, `<body>`, `<tbody>` and `<colgroup>`.
    """
    if parent == "html":
        return tag not in models.ONLY_PARENTS
    return parent == "table" and tag in ("col", "tr")


def _refusing_parent(tag: str, parent: str) -> str | None:
    is_refused = (
        tag not in models.ONLY_CHILDREN.get(parent, (tag,))
        or parent not in models.ONLY_PARENTS.get(tag, (parent,))
        or parent in models.ENDS_PARENT.get(tag, ())
    )
    return parent if is_refused and parent != "template" else None


def _refusing_ancestor(tag: str, element: Element) -> str | None:
    ends_paragraph = tag in models.BLOCKS
    if not ends_paragraph and tag not in models.NEVER_IN_ITSELF:
        return None
    for outer in _tags_around(element):
        if (outer == tag and tag in models.NEVER_IN_ITSELF) or (outer == "p" and ends_paragraph):
            return outer
        if outer in models.BOUNDARIES and tag != "form":
            break
        ends_paragraph = ends_paragraph and outer != "button" and outer not in models.BLOCKS
    return None


def _tags_around(element: Element) -> Iterator[str]:
    """The tags around an element, from the inside out, as far as the nearest component."""
    parent = element.parent
    while parent and not parent.is_component:
        yield parent.tag
        parent = parent.parent
