"""The elements of JSX, and of both editions of TSRX."""

from fastlex.languages import DIALECTS
from fastlex.view import SyntaxNode as Node
from lint.context import Context, per_file
from lint.js import jsx
from lint.js.literals import property_name
from lint.js.rendering import rendering_parent
from lint.markup.elements import Attribute, Child, Element, Hole, Text
from lint.markup.jsx_values import fixed_value, presumed_value, text_of
from lint.markup.values import DYNAMIC, Value, from_text, without_entities


class JsxAttribute(Attribute):
    """An attribute in JSX, or a property of an object that is spread: `{...{ alt: "" }}`."""

    __slots__ = ()

    @property
    def expression(self) -> Node:
        return jsx.value_of(self.node)

    @property
    def text(self) -> str | None:
        text = text_of(self.expression)
        return without_entities(text) if text and self._is_quoted() else text

    @property
    def value(self) -> Value:
        if self._is_quoted():
            text = self.text
            return DYNAMIC if text is None else from_text(text)
        return fixed_value(self.expression) if self.node.value else True

    @property
    def presumed(self) -> Value:
        is_plain = not self.node.value or self._is_quoted()
        return self.value if is_plain else presumed_value(self.expression)

    @property
    def is_on(self) -> bool:
        return self.value is True

    def _is_quoted(self) -> bool:
        return self.node.value.kind == "StringLiteral" and self.node.kind != "Property"


class JsxElement(Element):
    """An element in JSX. All but its opening tag is read only when a rule asks for it."""

    is_jsx = True

    def __init__(self, node: Node, known: "_Elements") -> None:
        opening = node.opening_element
        name = opening.name
        super().__init__(node, f"@{name.text}" if opening.directive else name.text, opening, name)
        self._known = known
        self.is_component = not jsx.html_tag_of(node)
        for each in opening.attributes:
            if spelling := each.name.text or jsx.name_of(each):
                self.attributes.append(self._read_attribute(each, spelling))
            elif each.kind in jsx.SPREADS:
                self.has_spread = True

    @property
    def children(self) -> list[Child]:
        return self._children_of(self.node)

    @property
    def parent(self) -> Element | None:
        if not self._parent:
            node = rendering_parent(self.node)
            while node and node.kind in jsx.FRAGMENTS:
                node = rendering_parent(node)
            self._parent = self._known.get(node) if node else None
        return self._parent

    def attribute(self, name: str) -> Attribute | None:
        found = super().attribute(name)
        if found or not self.has_spread:
            return found
        spread = (
            JsxAttribute(self, member, property_name(member) or "")
            for each in jsx.attributes_of(self.node)
            if each.argument.kind == "ObjectExpression"
            for member in each.argument.properties
            if member.kind == "Property"
        )
        return next((each for each in spread if each.name == name), None)

    def _read_attribute(self, node: Node, spelling: str) -> Attribute:
        return JsxAttribute(self, node, spelling)

    def _children_of(self, node: Node) -> list[Child]:
        children: list[Child] = []
        for child in jsx.rendered_children(node) if node.kind == "Element" else node.children:
            if child.kind in jsx.FRAGMENTS:
                children += self._children_of(child)
            elif child.kind in jsx.TEXTS:
                children.append(Text(without_entities(child.text), jsx.is_indentation(child)))
            elif child.kind != "JSXComment":
                children.append(self._known.get(child) or Hole(fixed_value(child.expression)))
        return children


class _Elements:
    """The JSX elements of one file, each made when it is first needed."""

    def __init__(self) -> None:
        self._made: dict[Node, JsxElement] = {}

    def get(self, node: Node) -> JsxElement | None:
        if node not in self._made and node.kind in jsx.ELEMENTS:
            self._made[node] = _class_for(node)(node, self)
        return self._made.get(node)


def _class_for(element: Node) -> type[JsxElement]:
    if not element.in_markup:
        return JsxElement

    from lint.markup.astro import AstroElement

    return AstroElement


def read_elements(context: Context) -> list[Element]:
    has_jsx = DIALECTS[context.dialect].has_jsx
    return elements_around(context, context.root.descendants(*jsx.ELEMENTS) if has_jsx else [])


def elements_around(
    context: Context, nodes: list[Node], with_descendants: bool = False
) -> list[Element]:
    """For each node, the element that it is, or else the nearest that holds it."""
    found: dict[Node, None] = {}
    for node in nodes:
        element = node if node.kind in jsx.ELEMENTS else node.ancestor(*jsx.ELEMENTS)
        if element not in found:
            found[element] = None
            found |= dict.fromkeys(element.descendants(*jsx.ELEMENTS) if with_descendants else ())
    return list(filter(None, map(_elements_of(context).get, found)))


@per_file
def _elements_of(context: Context) -> _Elements:
    return _Elements()
