# compiled
"""Opens and closes the blocks of a dialect's control flow, which nest as elements do."""

from fastlex.html.elements import enter_container, leave_container, refuse_unclosed
from fastlex.html.kinds import Kind
from fastlex.html.state import Parser
from fastlex.html.traits import Trait
from fastlex.node import NO_NODE, Node


def open_block(p: Parser, tag: Node) -> None:
    block = p.start_at(Kind.HTMLBlock, tag.start)
    block.opening_element = tag
    block.is_svg = p.container.is_svg
    enter_container(p, block)


def innermost_block(p: Parser) -> Node:
    """The block that the next closing tag of a block would close, if one is open."""
    node = p.container
    while node.kind == Kind.HTMLElement:
        node = node.parent
    return node if node.kind == Kind.HTMLBlock else NO_NODE


def close_block(p: Parser, block: Node, tag: Node) -> None:
    """End the innermost block and the elements in it. It has no `tag` if a branch follows."""
    while p.container and p.container is not block:
        if not p.syntax.traits_of(p.container) & Trait.OptionalEnd:
            refuse_unclosed(p)
        leave_container(p)
    if tag:
        block.closing_element = tag
    leave_container(p)
