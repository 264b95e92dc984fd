"""The elements of HTML, in a file of its own, a tagged template or a Visualforce page."""

import re
from collections.abc import Iterable

from fastlex.regions import HOLE_START
from fastlex.view import SyntaxNode as Node
from lint.context import Context
from lint.markup.elements import Attribute, Child, Element, Hole, Text, attribute_name
from lint.markup.values import GAP, without_entities

HOLE = f"{HOLE_START.decode()}\\d+_"
# What a server or a framework fills in. A page's merge fields are nodes, and need no pattern.
FILLED_IN = rf"(?s){HOLE}|\{{\{{.*?\}}\}}|\{{[%!#].*?\}}|\$\{{.*?\}}|<[%?].*?>|^\{{[\w.]+\}}$"
NAME = r"[\w:.@?#*()\[\]|$-]+"
# The ways in which Lit, Vue, Alpine, Angular and Thymeleaf bind a name to an expression
LISTENER = r"(?:@|[vx]-on:|\()([\w-]+).*"
BINDING = r"(?:[.?:]|[vx]-bind:|th:|ng-(?:attr-)?|\[(?:attr\.)?|[vx]-(?=text|html))([\w:-]+).*"
BOUND_CONTENT = ("bind", "bind-html", "html", "text", "utext")
BOUND_SPREADS = ("lwc:spread", "v-bind", "v-on", "x-bind")
NOT_RENDERED = ("HTMLComment", "HTMLStrayTag", "HTMLDoctype", "HTMLFrontMatter", "HTMLClosingTag")


class HtmlElement(Element):
    is_html_syntax = True

    def __init__(self, node: Node, attributes: Iterable[Node] | None = None) -> None:
        opening = node.opening_element
        super().__init__(node, opening.name.text.lower(), opening, opening.name)
        self.is_component = ":" in self.tag or HOLE_START.decode() in self.tag
        has_logic = False
        for each in opening.attributes if attributes is None else attributes:
            spelling = each.name.text
            has_logic |= not re.fullmatch(NAME, spelling)
            if has_logic or spelling in BOUND_SPREADS or HOLE_START.decode() in spelling:
                self.has_spread = True
            # In `{% if a %}id="b"{% else %}id="c"{% endif %}`, no name is given twice.
            if not has_logic or not self.has(attribute_name(spelling)):
                self.attributes.append(HtmlAttribute(self, each))


class HtmlAttribute(Attribute):
    __slots__ = ("_is_bound",)

    def __init__(self, element: HtmlElement, node: Node) -> None:
        super().__init__(element, node, node.name.text)
        bound = None if self.name.isalpha() else _bound_name(self.name)
        self._is_bound = bool(bound)
        self.name = bound or self.name

    @property
    def text(self) -> str | None:
        if self._is_bound:
            return None
        value = self.node.value
        text = value.text
        for field in value.parts:
            text = text.replace(field.text, GAP)
        return without_entities(re.sub(FILLED_IN, GAP, text))


def _bound_name(spelling: str) -> str | None:
    if listener := re.fullmatch(LISTENER, spelling):
        return f"on{listener[1]}"
    binding = re.fullmatch(BINDING, spelling)
    if not binding:
        return None
    name = attribute_name(binding[1])
    if name in BOUND_CONTENT and spelling[0].isalpha():
        return "innerhtml"
    return re.sub("^aria(?=[a-z]+$)(?!.*elements?$)", "aria-", name)  # the DOM's `ariaLabel`


def read_elements(context: Context) -> list[Element]:
    document = context.root
    known: dict[Node, Element] = {
        node: HtmlElement(node) for node in document.descendants("HTMLElement")
    }
    for node, element in reversed(known.items()):  # its own children before any that it adopts
        for child in _children_of(node, known):
            element.append(child)
    _children_of(document, known)
    return list(known.values())


def _children_of(parent: Node, known: dict[Node, Element]) -> list[Child]:
    """The children as written. In `<p><div></div></p>`, the parser ends the `<p>` too soon."""
    children: list[Child] = []
    unclosed: dict[str, tuple[Element, int]] = {}
    for node in parent.children:
        if element := known.get(node):
            children.append(element)
            if not node.closing_element and not node.opening_element.self_closing:
                unclosed[element.tag] = element, len(children)
        elif node.kind == "HTMLClosingTag" and node.name.text.lower() in unclosed:
            element, start = unclosed.pop(node.name.text.lower())
            for child in children[start:]:
                element.append(child)
            del children[start:]
        elif node.kind not in NOT_RENDERED:
            is_dynamic = node.parts or re.search(FILLED_IN, node.text)
            children.append(Hole() if is_dynamic else Text(without_entities(node.text)))
    return children
