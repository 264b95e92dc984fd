"""The elements of an Angular template. Blocks and `<ng-container>` are fragments."""

from fastlex.view import SyntaxNode as Node
from lint.context import Context
from lint.markup.elements import Attribute, Child, Element, Hole, Text
from lint.markup.html import HtmlElement
from lint.markup.values import without_entities

# The directives of Angular's own packages that set an attribute of their element
SETTERS = {"routerlink": "href", "ngsrc": "src", "ngsrcset": "srcset"}
# Their content is rendered in another place, if at all.
PLACEHOLDERS = ("ng-content", "ng-template")
# Any other structural directive may render its element in another place, as a table's cells are.
IN_PLACE = ("*ngIf", "*ngFor", "*ngSwitchCase", "*ngSwitchDefault")
OUTLETS = ("[ngTemplateOutlet]", "[ngComponentOutlet]")
COMPUTED = ("HTMLBlock", "HTMLInterpolation", "HTMLMessage")


class AngularElement(HtmlElement):
    def __init__(self, node: Node) -> None:
        super().__init__(node, [each for each in node.opening_element.attributes if _is_set(each)])
        self.is_component |= "-" in self.tag
        for attribute in self.attributes:
            if attribute.name in SETTERS:
                self.attributes.append(Attribute(self, attribute.node, SETTERS[attribute.name]))
            elif attribute.spelling.startswith(("[class.", "[style.")):
                attribute.name = attribute.spelling[1:-1]


def _is_set(attribute: Node) -> bool:
    """Whether something in a tag reaches the element, as a comment and a `#reference` do not."""
    name = attribute.name
    return name.kind != "HTMLComment" and not name.word.startswith(("#", "*"))


def read_elements(context: Context) -> list[Element]:
    elements: list[Element] = []
    _read_children(context.root, elements)
    return elements


def _read_children(parent: Node, elements: list[Element]) -> list[Child]:
    nodes = parent.cases or parent.children
    return [child for node in nodes for child in _read(node, elements)]


def _read(node: Node, elements: list[Element]) -> list[Child]:
    """What a node may render. Each element in it is added to the list too."""
    if node.kind == "HTMLText":
        return [Hole() if "{{" in node.text else Text(without_entities(node.text))]
    if node.kind != "HTMLElement":
        return [Hole(), *_read_children(node, elements)] if node.kind in COMPUTED else []
    name = node.opening_element.name.word
    attributes = [each.name.word for each in node.opening_element.attributes]
    if name in (*PLACEHOLDERS, "ng-container"):
        rendered = _read_children(node, elements)
    else:
        element = AngularElement(node)
        elements.append(element)
        for child in _read_children(node, elements):
            element.append(child)
        rendered = [element]
    return [Hole()] if name in PLACEHOLDERS or any(map(_hides_content, attributes)) else rendered


def _hides_content(attribute: str) -> bool:
    """Whether an attribute leaves it to the program what is rendered in its element's place."""
    return attribute in OUTLETS or (attribute.startswith("*") and attribute not in IN_PLACE)
