"""The elements and widgets of WML."""

from fastlex.view import SyntaxNode as Node
from lint.context import Context
from lint.markup.elements import Attribute, Element, Hole, Text

ELEMENTS = ("Element", "Widget")
CONTROLS = ("If", "For", "Branch")
SPREAD = "wml:attrs"


def read_elements(context: Context) -> list[Element]:
    known = {node: _element(node) for node in context.root.descendants(*ELEMENTS)}
    for node, element in known.items():
        for child in _rendered(node):
            if child.kind == "Characters":
                element.append(Text(child.text))
            else:
                element.append(known.get(child) or Hole())
    return list(known.values())


def _element(node: Node) -> Element:
    opening = node.opening_element
    element = Element(node, opening.name.text, opening, opening.name)
    element.is_component = node.kind == "Widget"
    for each in opening.attributes:
        spelling = ":".join(part.text for part in (each.qualifier, each.name) if part)
        element.has_spread |= spelling == SPREAD
        element.attributes.append(Attribute(element, each, spelling, _text(each.value)))
    return element


def _text(value: Node) -> str | None:
    if value.kind == "Interpolation" and len(value.expressions) == 1:
        value = value.expressions[0]
    if value.kind == "String":
        return value.text[1:-1]
    return value.text if value.kind in ("Number", "Boolean", "Absent") else None


def _rendered(block: Node) -> list[Node]:
    """The children, with those of every branch in place of an `if` or a `for`."""
    rendered = []
    for child in block.cases or block.children:
        if child.kind in CONTROLS:
            rendered += _rendered(child)
        elif child.kind not in ("Comment", "Let"):
            rendered.append(child)
    return rendered
