# compiled
"""Decides what whitespace goes between two children, without changing what renders.

Whitespace that touches text renders, so it can change its form but neither come nor go. Any other
whitespace is free.
"""

from fastlex.characters import is_space
from fastlex.node import Node
from fastlex.tree import Tree
from fastlex.wml.kinds import Kind
from fmt.source import find_byte, spans_lines


def visible_start(tree: Tree, node: Node) -> int:
    """Where a child starts, past the whitespace of its text."""
    position = node.start
    while is_space(tree.byte(position)):
        position += 1
    return position


def visible_end(tree: Tree, node: Node) -> int:
    position = node.end
    while is_space(tree.byte(position - 1)):
        position -= 1
    return position


def touches_text(before: Node, after: Node) -> bool:
    return before.kind == Kind.Characters or after.kind == Kind.Characters


def is_glued(tree: Tree, before: Node, after: Node) -> bool:
    """Whether text touches its neighbour with no whitespace between them."""
    if before.kind == Kind.Characters:
        return not is_space(tree.byte(before.end - 1))
    return after.kind == Kind.Characters and not is_space(tree.byte(after.start))


def stays_beside(tree: Tree, before: Node, after: Node) -> bool:
    """Whether one of two neighbours is a comment that shares a line with the other."""
    if before.kind != Kind.Comment and after.kind != Kind.Comment:
        return False
    return not spans_lines(tree, visible_end(tree, before), visible_start(tree, after))


def has_blank_line(tree: Tree, start: int, end: int) -> bool:
    """Whether a stretch of whitespace holds an empty line."""
    return spans_lines(tree, find_byte(tree, ord("\n"), start, end) + 1, end)
