"""The elements of a Svelte component. A block and a `<slot>` are holes among their siblings."""

from fastlex.view import SyntaxNode as Node
from lint.context import Context
from lint.markup.elements import Attribute, Child, Element, Hole, Text
from lint.markup.values import GAP, without_entities

FRAGMENTS = ("svelte:boundary", "svelte:fragment", "svelte:head")
DIRECTIVES = ("animate", "bind", "class", "in", "let", "out", "style", "transition", "use")
NOT_ATTRIBUTES = tuple(f"{each}:" for each in DIRECTIVES)


class SvelteElement(Element):
    def __init__(self, node: Node) -> None:
        opening = node.opening_element
        super().__init__(node, opening.name.word, opening, opening.name)
        self.is_component = opening.name.kind == "HTMLComponentName" or ":" in self.tag
        listened = set()  # since one event may have several handlers
        for each in opening.attributes:
            spelling = each.name.word
            if each.kind == "HTMLInterpolation":
                self.has_spread |= spelling == "..."
                if not spelling:
                    self.attributes.append(Attribute(self, each, each.expression.word))
            elif spelling.startswith("on:"):
                event = spelling.partition("|")[0]
                if event not in listened:
                    self.attributes.append(Attribute(self, each, event))
                listened.add(event)
            elif spelling.startswith("bind:") and spelling != "bind:this":
                self.attributes.append(Attribute(self, each, spelling.removeprefix("bind:")))
            elif spelling and not spelling.startswith(NOT_ATTRIBUTES):
                self.attributes.append(Attribute(self, each, spelling, _text_of(each.value)))


def _text_of(value: Node) -> str | None:
    """A value with a gap for each expression in it. None if it is one expression."""
    text, parts = value.text, value.parts
    if parts and parts[0].text == text:
        return None
    for part in parts:
        text = text.replace(part.text, GAP, 1)
    return without_entities(text)


def read_elements(context: Context) -> list[Element]:
    known: dict[Node, Element] = {
        node: SvelteElement(node)
        for node in context.root.descendants("HTMLElement")
        if _is_rendered(node)
    }
    for node, element in known.items():
        _add_children(element, node, known)
    return list(known.values())


def _is_rendered(element: Node) -> bool:
    name = element.opening_element.name.word
    if name in ("script", "style"):
        return element.parent.kind != "HTMLDocument"
    return name != "slot" and name not in FRAGMENTS


def _add_children(element: Element, node: Node, known: dict[Node, Element]) -> None:
    """What is in a block has the element as its parent, but is not surely one of its children."""
    pending = [(child, True) for child in reversed(node.children)]
    while pending:
        child, is_certain = pending.pop()
        name = child.opening_element.name.word
        own: Child | None = known.get(child)
        if isinstance(own, Element) and not is_certain:
            element.adopt(own)
        elif child.kind == "HTMLText":
            own = Text(without_entities(child.text))
        elif child.kind == "HTMLInterpolation":
            own = Hole()
        elif not own and name and (child.kind, name) != ("HTMLBlock", "snippet"):
            own = None if name in FRAGMENTS else Hole()
            pending += [(each, is_certain and not own) for each in reversed(child.children)]
        if own and is_certain:
            element.append(own)
