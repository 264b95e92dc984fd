# compiled
"""Which nodes hold code of another language."""

from fastlex.html.elements import name_of
from fastlex.html.hooks import Syntax
from fastlex.html.kinds import Kind
from fastlex.html.lookup import is_event_handler, is_named
from fastlex.node import Field, Node, byte_of
from fastlex.tree import Tree


def is_code(syntax: Syntax, tree: Tree, node: Node) -> bool:
    kind = node.kind
    if kind == Kind.HTMLValue:
        return syntax.value_is_code(node.parent)
    if node.field == Field.parts:
        return syntax.interpolation_is_code(tree, node)
    if kind == Kind.HTMLRawText:
        return node.parent.kind == Kind.HTMLElement
    return kind == Kind.HTMLFrontMatter


def is_style_text(raw_text: Node) -> bool:
    name = name_of(raw_text.parent)
    return is_named(name, "style") or is_named(name, "svg:style")


def is_inline_code(attribute: Node) -> bool:
    """Whether an attribute is a `style` or an event handler."""
    name = attribute.name
    if byte_of(attribute.value, 0) == ord("{"):  # some framework's `onclick={handler}`
        return False
    return is_named(name, "style") or (_is_lowercase(name) and is_event_handler(name))


def _is_lowercase(name: Node) -> bool:
    for index in range(name.length):
        if ord("A") <= byte_of(name, index) <= ord("Z"):
            return False
    return True
