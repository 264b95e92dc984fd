"""Elements, their attributes and their children. Each markup fills these in from its own tree."""

from fastlex.view import SyntaxNode
from lint.findings import Place
from lint.markup.values import DYNAMIC, GAP, UNDEFINED, Value, from_text, is_nothing

# The DOM's and React's names for attributes, where more than the letter case differs from HTML's
_HTML_NAMES = {
    "classname": "class",
    "htmlfor": "for",
    "httpequiv": "http-equiv",
    "ondoubleclick": "ondblclick",
    "xlinkhref": "xlink:href",
}


def attribute_name(spelling: str) -> str:
    """HTML's name: `for` of `htmlFor`, and `onclick` of `onClick` and of Solid's `on:click`."""
    name = spelling.lower()
    return f"on{name[3:]}" if name.startswith("on:") else _HTML_NAMES.get(name, name)


class Attribute:
    """An attribute of an element. `spelling` is its name as written, and `name` is HTML's.

    `text` is the value as written, with `GAP` for each dynamic part, or None if it is no text.
    `value` is DYNAMIC unless it is fixed. `presumed` also follows `a ? "b" : "c"` and `a || ""`,
    taking whatever is unknown to be true. `place` is the attribute, and `value_place` its value.
    """

    __slots__ = ("_text", "element", "name", "node", "spelling")

    def __init__(
        self, element: "Element", node: SyntaxNode, spelling: str, text: str | None = None
    ) -> None:
        self.element = element
        self.node = node
        self.spelling = spelling
        self.name = attribute_name(spelling)
        self._text = text

    @property
    def place(self) -> Place:
        return self.node

    @property
    def value_place(self) -> Place:
        return self.node.value or self.place

    @property
    def text(self) -> str | None:
        return self._text

    @property
    def value(self) -> Value:
        text = self.text
        return DYNAMIC if text is None or GAP in text else from_text(text)

    @property
    def presumed(self) -> Value:
        return self.value

    @property
    def is_on(self) -> bool:
        """Whether a boolean attribute such as `muted` is on, as any fixed text makes it in HTML."""
        return self.value is not DYNAMIC


class Text:
    """Text among an element's children. `is_layout` if it is whitespace that does not render."""

    def __init__(self, text: str, is_layout: bool = False) -> None:
        self.text = text
        self.is_layout = is_layout


class Hole:
    """A child that the program computes. A comment in braces is one with the value None."""

    def __init__(self, value: Value = DYNAMIC) -> None:
        self.value = value


class Element:
    """An element. `tag` is as written, but in lower case where the markup ignores case.

    `place` is the opening tag, and `tag_place` the name in it. `attributes` leaves out spreads,
    such as `{...props}`. `children` and `parent` look through fragments. `parent` also looks
    through conditions and loops, and is None where that is as far as one can see.
    """

    is_jsx = False
    is_html_syntax = False  # so letter case does not count, and some tags may be left out

    def __init__(self, node: SyntaxNode, tag: str, place: Place, tag_place: Place) -> None:
        self.node = node
        self.tag = tag
        self.place = place
        self.tag_place = tag_place
        self.is_component = False
        self.has_spread = False
        self.attributes: list[Attribute] = []
        self._children: list[Child] = []
        self._parent: Element | None = None

    @property
    def children(self) -> "list[Child]":
        return self._children

    @property
    def parent(self) -> "Element | None":
        return self._parent

    def append(self, child: "Child") -> None:
        self._children.append(child)
        if isinstance(child, Element):
            self.adopt(child)

    def adopt(self, element: "Element") -> None:
        """Become the parent of an element, which a condition or a loop may keep from `children`."""
        element._parent = self

    def attribute(self, name: str) -> Attribute | None:
        for attribute in self.attributes:
            if attribute.name == name:
                return attribute
        return None

    def has(self, *names: str) -> bool:
        """Whether any of these attributes is written, whatever its value."""
        return any(attribute.name in names for attribute in self.attributes)

    def value(self, name: str) -> Value:
        attribute = self.attribute(name)
        return attribute.value if attribute else UNDEFINED

    def presumed(self, name: str) -> Value:
        attribute = self.attribute(name)
        return attribute.presumed if attribute else UNDEFINED

    def is_given(self, name: str) -> bool:
        """Whether an attribute is written, and not as `null` or `undefined`."""
        return not is_nothing(self.presumed(name))

    def keyword(self, name: str) -> str:
        """The fixed text of an attribute such as `type`, in lower case. Empty if it has none."""
        value = self.value(name)
        return value.lower() if isinstance(value, str) else ""


Child = Element | Text | Hole


class Markup:
    """The elements of one sort in a file, in source order. `is_jsx` covers TSRX."""

    def __init__(self, elements: list[Element]) -> None:
        self.elements = elements
        self.is_jsx = elements[0].is_jsx
        self._by_tag: dict[str, list[Element]] = {}
        self._by_name: dict[str, list[Attribute]] = {}
        for element in elements:
            self._by_tag.setdefault(element.tag, []).append(element)
            for attribute in element.attributes:
                self._by_name.setdefault(attribute.name, []).append(attribute)

    @property
    def tags(self) -> list[str]:
        return list(self._by_tag)

    def tagged(self, *tags: str) -> list[Element]:
        return [each for tag in dict.fromkeys(tags) for each in self._by_tag.get(tag, ())]

    def attributes(self, *names: str) -> list[Attribute]:
        return [each for name in dict.fromkeys(names) for each in self._by_name.get(name, ())]

    def attributes_starting(self, prefix: str) -> list[Attribute]:
        return self.attributes(*(name for name in self._by_name if name.startswith(prefix)))

    def having(self, *names: str) -> list[Element]:
        """The elements with any of these attributes."""
        return list(dict.fromkeys(each.element for each in self.attributes(*names)))
