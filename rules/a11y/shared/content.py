"""Whether an element holds anything that a screen reader could say."""

from lint.js import jsx
from lint.js.navigation import FUNCTIONS
from lint.markup import UNDEFINED, Child, Element, Hole
from lint.markup.html_tags import CONTENT_ATTRIBUTES
from rules.a11y.shared.semantics import is_hidden

# The props by which libraries take an element to fill. With `components`, a translation fills it.
PATTERN_PROPS = ("as", "component", "components", "containerElement", "render")
CONTENT_PROPS = ("aria-label", "aria-labelledby", "children", "title")
WITHIN_VALUE = (
    *jsx.CONTAINERS,
    "ArrayExpression",
    "ArrowFunctionExpression",
    "ConditionalExpression",
    "LogicalExpression",
    "ObjectExpression",
    "Property",
)


def has_content(element: Element) -> bool:
    return element.has(*CONTENT_ATTRIBUTES) or any(map(_is_content, element.children))


def is_filled_by_component(element: Element) -> bool:
    """Whether an element is a pattern that a component renders with content of its own.

    The link of `<Button render={<a href="/docs" />}>Docs</Button>` gets the text of the button.
    """
    value = element.node
    while element.is_jsx and value.parent.kind in WITHIN_VALUE and value.field != "children":
        value = value.parent
    prop = value.parent
    owner = prop.parent.parent
    if not element.is_jsx or prop.kind not in jsx.ATTRIBUTES or jsx.html_tag_of(owner):
        return False
    name = jsx.name_of(prop)
    if name not in PATTERN_PROPS or (
        jsx.value_of(prop).kind in FUNCTIONS and not element.has_spread
    ):
        return False
    is_given = jsx.has_spread(owner) or jsx.attribute_named(owner, *CONTENT_PROPS)
    return name == "components" or bool(is_given or jsx.rendered_children(owner))


def _is_content(child: Child) -> bool:
    if isinstance(child, Element):
        return not is_hidden(child)
    return not isinstance(child, Hole) or child.value is not UNDEFINED
