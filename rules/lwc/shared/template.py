"""A template as LWC's compiler reads it: elements, their directives, and the bindings in braces."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from lint import Context, Node, Span
from lint.context import per_file

CONDITIONS = ("lwc:if", "lwc:elseif", "lwc:else")
DECLARING = ("for:item", "for:index", "lwc:slot-data")
ITERATOR = "iterator:"
FOREIGN = ("svg", "math")
BRACES = rb"(?s)\{.[^}]*(\})?"  # one that is never closed is plain text
IGNORED = ("HTMLDoctype", "HTMLStrayTag")
WHITESPACE = " \t\n\r\f"


class Attribute:
    """An attribute. `name` is in lower case, and `text` is the value, or None without an `=`.

    In `a={b + c}` HTML sees three attributes. Here they are one, which `is_split`.
    """

    def __init__(self, node: Node, last: Node) -> None:
        self.node = node
        self.place = Span(node.start, last.end)
        self.name = node.name.text.lower()
        self.is_split = node != last
        self.quote = chr(node.tree.source[node.end - 1]) if 0 < node.value.end < node.end else ""
        self.text = node.value.text if node.value else None
        if self.is_split:
            self.text = node.tree.source[node.value.start : last.end].decode(errors="replace")

    @property
    def expression(self) -> str | None:
        """What stands between the braces, if they enclose the whole value."""
        braces = re.fullmatch(r"(?s)\{(.+)\}", self.text or "")
        return braces[1] if braces else None

    @property
    def string(self) -> str | None:
        """The value, if it is fixed."""
        return self.text if self.expression is None else None


class Element:
    """An element, with what the elements around it decide.

    `loop` is its own `for:each` or `iterator:`. `repeater` is the element whose loop needs a key on
    this one, and `variables` are the names that the template declares for it.
    """

    def __init__(self, node: Node, parent: "Element | None") -> None:
        self.node = node
        self.parent = parent
        self.name = node.opening_element.name
        self.tag = self.name.text.lower()
        self.attributes = list(_attributes_of(node.opening_element))
        self.named = {each.name: each for each in reversed(self.attributes)}
        self.iterator = self.starting(ITERATOR)
        self.loop = self.named.get("for:each") or self.iterator
        self.old_condition = self.starting("if:")
        self.condition = next((self.named[each] for each in CONDITIONS if each in self.named), None)
        self.has_directive = bool(self.loop or self.old_condition or self.condition)
        self.is_custom = "-" in self.tag
        self.is_in_loop: bool = bool(self.loop or (parent and parent.is_in_loop))
        self.foreign_root: str = self.tag if self.tag in FOREIGN else ""
        self.repeater: Element | None = self if self.loop else None
        self.outer_variables: frozenset[str] = parent.variables if parent else frozenset()
        declared = self._declared_names()
        self.variables: frozenset[str] = self.outer_variables
        if declared:
            self.variables = self.outer_variables.union(declared)
        if parent and parent.tag != "foreignobject":
            self.foreign_root = self.foreign_root or parent.foreign_root
        if parent and parent.is_block:
            self.repeater = self.repeater or parent.repeater

    @property
    def is_block(self) -> bool:
        """Whether it is a `<template>` that only carries a condition or a loop."""
        return self.tag == "template" and self.has_directive

    @property
    def is_inert(self) -> bool:
        """Whether it is an inner `<template>`, on which the compiler ignores plain attributes."""
        return self.tag == "template" and self.parent is not None

    def starting(self, prefix: str) -> Attribute | None:
        return next((each for each in self.attributes if each.name.startswith(prefix)), None)

    def _declared_names(self) -> list[str]:
        names = [self.named[each].text or "" for each in DECLARING if each in self.named]
        return names + ([self.iterator.node.name.text[len(ITERATOR) :]] if self.iterator else [])


class Binding(NamedTuple):
    """An expression in braces, which starts at `start`. In text it has no `attribute`."""

    expression: str
    start: int
    element: Element
    attribute: Attribute | None

    @property
    def variables(self) -> frozenset[str]:
        """The template's own names here. A loop's do not reach its list, nor an `lwc:if`."""
        element = self.element
        is_outside = self.attribute and self.attribute in (element.loop, element.condition)
        return element.outer_variables if is_outside else element.variables

    def span(self, start: int, end: int) -> Span:
        """The place of some characters of the expression."""
        first, last = (
            len(self.expression[:each].encode(errors="replace")) for each in (start, end)
        )
        return Span(self.start + first, self.start + last)

    @property
    def place(self) -> Span:
        inner = self.span(0, len(self.expression))
        return Span(inner.start - 1, inner.end + 1)


class Template:
    def __init__(self, document: Node) -> None:
        self.by_node: dict[Node, Element] = {}
        for node in document.descendants("HTMLElement"):
            self.by_node[node] = Element(node, self.by_node.get(node.parent))
        self.elements = list(self.by_node.values())
        self.root = self.elements[0] if self.elements else None
        settings = self.root.named if self.root else {}
        mode = settings.get("lwc:render-mode")
        self.is_light = bool(mode and mode.text == "light")
        self._keeps_comments = "lwc:preserve-comments" in settings

    def is_content(self, node: Node) -> bool:
        """Whether the compiler keeps a child, as it does not keep whitespace."""
        if node.kind == "HTMLText":
            return bool(node.text.strip(WHITESPACE))
        is_comment = node.kind in ("HTMLComment", "HTMLConditionalComment")
        return self._keeps_comments if is_comment else node.kind not in IGNORED

    def neighbour(self, element: Element, direction: str) -> Element | None:
        """The element right beside one, on the side `next` or `previous`, with no text between."""
        node = getattr(element.node, direction)
        while node and not self.is_content(node):
            node = getattr(node, direction)
        return self.by_node.get(node)


@per_file
def template_of(context: Context) -> Template:
    return Template(context.root)


@per_file
def bindings_of(context: Context) -> list[Binding]:
    bindings = []
    for element in template_of(context).elements:
        for attribute in element.attributes:
            if (expression := attribute.expression) is not None:
                start = attribute.node.value.start + 1
                bindings.append(Binding(expression, start, element, attribute))
        for text in (each for each in element.node.children if each.kind == "HTMLText"):
            for braces in re.compile(BRACES).finditer(context.source, text.start, text.end):
                if braces[1]:
                    start, end = braces.start() + 1, braces.end() - 1
                    bindings.append(Binding(context.text(start, end), start, element, None))
    return bindings


def _attributes_of(tag: Node) -> Iterator[Attribute]:
    unclosed: list[Node] = []  # from an `a={b` on, until one that ends in the brace
    for node in tag.attributes:
        value = node.value
        opens = value.end == node.end and value.text.startswith("{") and "}" not in value.text
        if opens or (value and "{" in value.text):
            yield from (Attribute(each, each) for each in unclosed)
            unclosed = []
        if not (opens or unclosed):
            yield Attribute(node, node)
        elif node.text.endswith("}"):
            yield Attribute(unclosed[0], node)
            unclosed = []
        else:
            unclosed.append(node)
    yield from (Attribute(each, each) for each in unclosed)
