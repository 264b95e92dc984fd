# compiled
"""Splits a scalar's line into words, wherever a line break would read as the same single space."""

from fastlex.node import Node
from fastlex.tree import Tree
from fastlex.yaml.kinds import Kind
from fmt.layout.doc import Doc, line
from fmt.source import find_byte
from fmt.yaml.printer import Printer
from fmt.yaml.quotes import ends_in_escape, print_requoted
from fmt.yaml.shapes import is_in_first_column

MARKER_SIZE = 3


def add_words(p: Printer, parts: list[Doc], node: Node, start: int, end: int, quote: int) -> None:
    """Add words and the lines between them: one long word, unless `proseWrap` is `always`."""
    space = find_byte(p.tree, ord(" "), start + 1, end) if p.style.wrap_prose else end
    while space < end - 1:
        if _is_break_point(p.tree, node, space):
            parts += [print_requoted(p.tree, node, start, space, quote), line]
            start = space + 1
        space = find_byte(p.tree, ord(" "), space + 1, end)
    parts.append(print_requoted(p.tree, node, start, end, quote))


def _is_break_point(tree: Tree, node: Node, space: int) -> bool:
    if is_blank_at(tree, space - 1) or is_blank_at(tree, space + 1):
        return False
    if is_marker_at(tree, space + 1) and node.kind != Kind.BlockScalar:
        return not is_in_first_column(node) and not ends_in_escape(tree, node, space)
    return not ends_in_escape(tree, node, space)


def is_blank_at(tree: Tree, position: int) -> bool:
    return tree.byte(position) in (ord(" "), ord("\t"))


def is_marker_at(tree: Tree, position: int) -> bool:
    """Whether the text here would read as `---` or `...` in the first column."""
    if tree.byte(position + MARKER_SIZE) > ord(" "):
        return False
    return tree.has_text(position, "---") or tree.has_text(position, "...")
