"""What the rules of this group need to know of an element, whichever syntax it is written in."""

from lint import Node
from lint.js.literals import string_value

ELEMENTS = ("JSXElement",)
FRAGMENTS = ("JSXFragment",)
MARKUP = ELEMENTS + FRAGMENTS
ATTRIBUTES = ("JSXAttribute",)
CONTAINERS = ("JSXExpressionContainer",)
TEXTS = ("JSXText",)
JSX_WHITESPACE = " \t\r\n"


def tag_of(element: Node) -> str:
    """Empty for a fragment."""
    return element.opening_element.name.text


def html_tag_of(element: Node) -> str:
    """Empty for a component or a fragment."""
    name = element.opening_element.name
    return name.text if name.kind == "JSXIdentifier" and name.text[0].islower() else ""


def attributes_of(element: Node) -> list[Node]:
    """With any spreads, which have no name."""
    return element.opening_element.attributes


def name_of(attribute: Node) -> str:
    return attribute.name.text


def attribute_named(element: Node, *names: str) -> Node | None:
    return next((each for each in attributes_of(element) if name_of(each) in names), None)


def has_spread(element: Node) -> bool:
    """Then any attribute may be there."""
    return not all(map(name_of, attributes_of(element)))


def value_of(attribute: Node) -> Node:
    """Without its braces."""
    value = attribute.value
    return value.expression if value.kind in CONTAINERS else value


def text_of(attribute: Node | None) -> str | None:
    """The value, if it is a fixed string."""
    return string_value(value_of(attribute)) if attribute else None


def rendered_children(element: Node) -> list[Node]:
    """Without comments, and whitespace that only indents."""
    return [
        child for child in element.children if not is_indentation(child) and not _is_comment(child)
    ]


def is_indentation(child: Node) -> bool:
    return child.kind in TEXTS and "\n" in child.text and not child.text.strip(JSX_WHITESPACE)


def _is_comment(child: Node) -> bool:
    return child.expression.kind == "JSXEmptyExpression"
