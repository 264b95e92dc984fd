"""The syntax of elements in JSX and both editions of TSRX. For their meaning, see `lint.markup`."""

from fastlex.view import SyntaxNode as Node
from lint.js.navigation import FUNCTIONS

ELEMENTS = ("JSXElement", "Element")
FRAGMENTS = ("JSXFragment",)
MARKUP = ELEMENTS + FRAGMENTS
ATTRIBUTES = ("JSXAttribute", "Attribute")
CONTAINERS = ("JSXExpressionContainer",)
SPREADS = ("JSXSpreadAttribute", "SpreadAttribute")
DRAFT_CHILDREN = ("Element", "Html", "Text", "TSRXExpression", "Tsrx", "Tsx", "TsxCompat")
TEXTS = ("JSXText",)
NEVER_RENDERED = (*FUNCTIONS, "ExpressionStatement", "JSXOpeningElement", "VariableDeclaration")
JSX_WHITESPACE = " \t\r\n"


def tag_of(element: Node) -> str:
    """The name in an element's opening tag. Empty for a fragment."""
    return element.opening_element.name.text


def html_tag_of(element: Node) -> str:
    """The name of a built-in element such as `div`. Empty for a component or a fragment."""
    name = element.opening_element.name
    tag = name.text
    if not tag[:1].islower() or tag == "children" or name.kind != "JSXIdentifier":
        return ""
    return tag if element.kind in ELEMENTS and not name.parent.directive else ""


def attributes_of(element: Node) -> list[Node]:
    """The attributes of an element, with its spreads, which have no name."""
    return element.opening_element.attributes


def name_of(attribute: Node) -> str:
    return attribute.name.text or (attribute.value.expression.text if attribute.shorthand else "")


def attribute_named(element: Node, *names: str) -> Node | None:
    return next((each for each in attributes_of(element) if name_of(each) in names), None)


def has_spread(element: Node) -> bool:
    """Whether an element spreads an object, which may give it any attribute."""
    return any(each.kind in SPREADS for each in attributes_of(element))


def value_of(attribute: Node) -> Node:
    """The value of an attribute, without its braces."""
    value = attribute.value
    return value.expression if value.kind in CONTAINERS else value


def rendered_children(element: Node) -> list[Node]:
    """An element's children, less comments, indentation and statements that render nothing."""
    if element.kind == "Element":
        return element.descendants(*DRAFT_CHILDREN, outside=(*DRAFT_CHILDREN, *NEVER_RENDERED))
    return [
        child for child in element.children if not is_indentation(child) and not _is_comment(child)
    ]


def is_indentation(child: Node) -> bool:
    return child.kind in TEXTS and "\n" in child.text and not child.text.strip(JSX_WHITESPACE)


def _is_comment(child: Node) -> bool:
    return child.kind == "JSXComment" or child.expression.kind == "JSXEmptyExpression"
