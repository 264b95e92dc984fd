"""Disallow the slips in HTML that browsers forgive and the compiler does not.

Each element that can have content needs a closing tag, also `<li>` and `<c-card />`. An attribute
stands once, with a space before it. A `<` in text is written `&lt;`, a character reference ends in
`;`, and comments do not nest.

Bad:

```lwc
<template><c-card title="Orders" /></template>
```

Fixed:

```lwc
<template><c-card title="Orders"></c-card></template>
```
"""

import re
from collections.abc import Iterator

from lint import Context, Fix, Node, Rule, Span, replace
from rules.lwc.shared.tables import VOID_TAGS
from rules.lwc.shared.template import Attribute, Element, template_of

rule = Rule("lwc/strict-html", since=3, language="html", dialects=("lwc",))

REFERENCE = rb"&(#\d+|#[xX][0-9a-fA-F]+|[a-zA-Z0-9]+)([;=]?)"
BAD_COMMENT = r"(?s)<!---?>|<!--.*<!--(?!>)|<(?!!--)"


@rule.on_file
def check(context: Context) -> None:
    if context.tree.has_syntax_errors:  # which are reported already
        return
    for element in template_of(context).elements:
        _check_closing(context, element)
        for attribute in element.attributes:
            if problem := _problem_with(context, element, attribute):
                context.report(attribute.place, problem)
    for node in context.root.descendants("HTMLText", "HTMLValue"):
        for place, problem in _slips_in_characters(context, node):
            context.report(place, problem)
    for node in context.root.descendants("HTMLComment", "HTMLCharacterData"):
        holder = template_of(context).by_node.get(node.parent)
        is_data_in_svg = node.kind == "HTMLCharacterData" and holder and holder.foreign_root
        if re.match(BAD_COMMENT, node.text) and not is_data_in_svg:
            context.report(node, "The compiler takes only plain comments, with no `<!--` inside")


def _check_closing(context: Context, element: Element) -> None:
    opening, name = element.node.opening_element, element.name.text
    if element.node.closing_element or element.tag in VOID_TAGS or element.foreign_root:
        return
    fix = None
    if opening.self_closing:
        rest = Span((opening.attributes or [element.name])[-1].end, opening.end)
        fix = Fix("Add the closing tag", replace(rest, f"></{name}>"))
    context.report(element.name, f"The compiler needs a closing tag `</{name}>`", fix)


def _problem_with(context: Context, element: Element, attribute: Attribute) -> str | None:
    node = attribute.node
    if element.named[attribute.name] is not attribute:
        return f"`{attribute.name}` is given twice"
    if not context.source[node.start - 1 : node.start].isspace():
        return "An attribute needs a space before it"
    if not (attribute.text or attribute.quote) and "=" in node.text[1:]:
        return "This `=` needs a value"
    if not (attribute.quote or attribute.is_split) and re.search("[\"'<=`]", attribute.text or ""):
        return "A value without quotes cannot hold a quote, `<` or `=`"
    return None


def _slips_in_characters(context: Context, node: Node) -> Iterator[tuple[Span, str]]:
    source, is_text = context.source, node.kind == "HTMLText"
    bracket = source.find(b"<", node.start, node.end)
    if is_text and bracket >= 0 and node.parent.opening_element.name.text.lower() != "textarea":
        yield Span(bracket, bracket + 1), "In text, write `&lt;` for `<`"
    for reference in re.compile(REFERENCE).finditer(source, node.start, node.end):
        if problem := _slip_in_reference(reference[1].decode(), reference[2].decode(), is_text):
            yield Span(reference.start(), reference.end(1)), problem


def _slip_in_reference(name: str, ending: str, is_text: bool) -> str | None:
    """What is wrong with `&name`. Browsers read `&copy2` in text, but not in a value."""
    from html import unescape
    from html.entities import html5

    is_number = name.startswith("#")
    if ending == ";" and (is_number or f"{name};" in html5):
        return None
    is_read = unescape(f"&{name}") != f"&{name}" if is_text else name in html5 and not ending
    if is_number or is_read:
        return "This character reference needs a `;`. For an ampersand, write `&amp;`"
    return f"There is no character `&{name};`" if ending == ";" and is_text else None
