"""The elements of Astro's markup, which has JSX's tree but HTML's attributes."""

from fastlex.view import SyntaxNode as Node
from lint.js import jsx
from lint.markup.elements import Attribute
from lint.markup.jsx import JsxAttribute, JsxElement
from lint.markup.values import DYNAMIC, without_entities

# The directives that stand for an attribute, or for the element's content
DIRECTIVES = {"class:list": "class", "set:html": "innerhtml", "set:text": "innerhtml"}


class AstroAttribute(JsxAttribute):
    """An attribute. Its value may lack quotes, or be a template without braces."""

    __slots__ = ()

    @property
    def text(self) -> str | None:
        value = self.node.value
        return without_entities(value.text) if value.kind in jsx.TEXTS else super().text

    @property
    def is_on(self) -> bool:
        return self.value is not DYNAMIC if self._is_quoted() else super().is_on

    def _is_quoted(self) -> bool:
        return self.node.value.kind in jsx.TEXTS or super()._is_quoted()


class AstroElement(JsxElement):
    is_jsx = False

    def _read_attribute(self, node: Node, spelling: str) -> Attribute:
        attribute = AstroAttribute(self, node, spelling)
        attribute.name = DIRECTIVES.get(spelling, attribute.name)
        return attribute
