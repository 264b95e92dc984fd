"""Whether an element holds anything that a screen reader could say."""

from lint.markup import UNDEFINED, Child, Element, Hole
from lint.markup.html_tags import CONTENT_ATTRIBUTES
from rules.a11y.shared.semantics import is_hidden


def has_content(element: Element) -> bool:
    return element.has(*CONTENT_ATTRIBUTES) or any(map(_is_content, element.children))


def _is_content(child: Child) -> bool:
    if isinstance(child, Element):
        return not is_hidden(child)
    return not isinstance(child, Hole) or child.value is not UNDEFINED
