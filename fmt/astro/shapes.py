# compiled
"""Questions about one node of markup that do not depend on the style."""

from fastlex.astro.tags import attribute_named, traits_of_tag
from fastlex.js.kinds import Kind
from fastlex.node import Node, byte_of, spells
from fmt.js.jsx_children import has_words


def traits_of_element(element: Node) -> int:
    return traits_of_tag(element.opening_element)


def is_element(node: Node, name: str) -> bool:
    tag_name = node.opening_element.name
    return tag_name.kind == Kind.JSXIdentifier and spells(tag_name, name)


def is_component(element: Node) -> bool:
    name = element.opening_element.name
    return name.kind == Kind.JSXIdentifier and ord("A") <= byte_of(name, 0) <= ord("Z")


def is_native(element: Node) -> bool:
    """Whether Astro writes an element out itself, as it does no component or custom element."""
    name = element.opening_element.name
    is_word = name.kind == Kind.JSXIdentifier and not holds_byte(name, ord("-"))
    return is_word and not is_component(element)


def drops_blank_content(element: Node) -> bool:
    """Whether children that are only whitespace are the same as none."""
    tag = element.opening_element
    is_filled = attribute_named(tag, "set:html") or attribute_named(tag, "set:text")
    return is_component(element) or bool(is_filled)


def is_blank_text(child: Node) -> bool:
    return child.kind == Kind.JSXText and not has_words(child)


def has_blank_content(element: Node) -> bool:
    first = element.children[0]
    return not first or (is_blank_text(first) and not first.next)


def holds_byte(node: Node, byte: int) -> bool:
    for index in range(node.length):
        if byte_of(node, index) == byte:
            return True
    return False
