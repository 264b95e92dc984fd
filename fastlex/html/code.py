# compiled
"""Which nodes hold code of another language."""

from fastlex.characters import is_space
from fastlex.html.elements import name_of
from fastlex.html.kinds import Kind
from fastlex.html.lookup import element_traits, is_event_handler, is_named
from fastlex.html.state import FIELD_OPENER_SIZE
from fastlex.node import Node, byte_of
from fastlex.tree import Tree


def is_code(tree: Tree, node: Node, is_page: bool) -> bool:
    kind = node.kind
    if kind == Kind.HTMLValue:
        return holds_inline_code(node.parent, is_page)
    if kind == Kind.HTMLMergeField:
        is_in_script = node.parent.kind == Kind.HTMLRawText and not is_style_text(node.parent)
        return not is_in_script and not holds_only_a_name(tree, node)
    if kind == Kind.HTMLRawText:
        return node.parent.kind == Kind.HTMLElement
    return kind == Kind.HTMLFrontMatter


def is_style_text(raw_text: Node) -> bool:
    name = name_of(raw_text.parent)
    return is_named(name, "style") or is_named(name, "svg:style")


def holds_inline_code(attribute: Node, is_page: bool) -> bool:
    """Whether it is a `style` or an event handler.

    In a page, a merge field may stand for any part of the code, a component may paste the value
    into a string, and XML joins the lines of a handler into one.
    """
    name, value = attribute.name, attribute.value
    is_style = is_named(name, "style")
    if is_page:
        return is_style and not value.parts and element_traits(attribute.parent.name) != 0
    if byte_of(value, 0) == ord("{"):  # LWC's `onclick={handler}`
        return False
    return is_style or (_is_lowercase(name) and is_event_handler(name))


def holds_only_a_name(tree: Tree, field: Node) -> bool:
    """As `{! a.b }` does. Most fields are like that, and need no parser."""
    position = field.start + FIELD_OPENER_SIZE
    while is_space(tree.byte(position)):
        position += 1
    start = position
    while _is_name_part(tree.byte(position)):
        position += 1
    has_name = position > start
    while is_space(tree.byte(position)):
        position += 1
    return has_name and position == field.end - 1


def _is_name_part(byte: int) -> bool:
    if ord("a") <= byte <= ord("z") or ord("A") <= byte <= ord("Z"):
        return True
    return ord("0") <= byte <= ord("9") or byte in (ord("$"), ord("_"), ord("."))


def _is_lowercase(name: Node) -> bool:
    for index in range(name.length):
        if ord("A") <= byte_of(name, index) <= ord("Z"):
            return False
    return True
