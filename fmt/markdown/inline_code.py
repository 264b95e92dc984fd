# compiled
"""Code between backticks. It loses a space at each end, if it has one at both."""

from typing import NamedTuple

from fastlex.markdown.characters import MASK, is_gap, is_indentation
from fastlex.markdown.markers import CODE_INDENT
from fastlex.node import Node, byte_of
from fastlex.tree import Tree
from fmt.layout.doc import Doc, literalline
from fmt.markdown.printer import Printer, repeated
from fmt.source import find_byte, source_text

COUNTED_SIZES = 30  # of runs of backticks, each as a bit


class Range(NamedTuple):
    start: int
    end: int


def code_in(tree: Tree, node: Node) -> Range:
    size = _backticks_at(tree, node.start, node.end)
    start, end = node.start + size, node.end - size
    if _is_padded(tree, start, end):
        return Range(_skip_masks(tree, start + 1), _skip_masks_back(tree, end) - 1)
    return Range(start, end)


def print_inline_code(p: Printer, node: Node) -> Doc:
    """Print a code span with as few backticks as will do, and spaces only where they are needed."""
    code = code_in(p.tree, node)
    touches_marker = p.byte(code.start) == ord("`") or p.byte(code.end - 1) == ord("`")
    padding = " " if touches_marker or _is_padded(p.tree, code.start, code.end) else ""
    marker = repeated(ord("`"), _marker_size(p.tree, node, code))
    return [marker, padding, _print_lines(p, code.start, code.end), padding, marker]


def has_text(tree: Tree, start: int, end: int) -> bool:
    while start < end and is_gap(byte_of(tree.root, start)):
        start += 1
    return start < end


def _backticks_at(tree: Tree, start: int, end: int) -> int:
    position = start
    while position < end and tree.byte(position) == ord("`"):
        position += 1
    return position - start


def _skip_masks(tree: Tree, position: int) -> int:
    while byte_of(tree.root, position) == MASK:
        position += 1
    return position


def _skip_masks_back(tree: Tree, position: int) -> int:
    while byte_of(tree.root, position - 1) == MASK:
        position -= 1
    return position


def _is_padded(tree: Tree, start: int, end: int) -> bool:
    first, last = tree.byte(start), tree.byte(_skip_masks_back(tree, end) - 1)
    if first not in (ord(" "), ord("\n")) or last not in (ord(" "), ord("\n")):
        return False
    return has_text(tree, start, end)


def _marker_size(tree: Tree, node: Node, code: Range) -> int:
    """The shortest run that the code does not hold."""
    present = 0
    position = find_byte(tree, ord("`"), code.start, code.end)
    while position < code.end:
        size = _backticks_at(tree, position, code.end)
        present |= 1 << min(size, COUNTED_SIZES)
        position = find_byte(tree, ord("`"), position + size, code.end)
    for size in range(1, COUNTED_SIZES):
        if present & 1 << size == 0:
            return size
    return _backticks_at(tree, node.start, node.end)


def _print_lines(p: Printer, start: int, end: int) -> Doc:
    """Print the lines of a code span.

    A further line goes without the prefixes of its containers, as any text may.

    A list item would take its indentation for such a prefix, a little more with each run.
    """
    if not p.style.preserve_prose_wrap:
        return p.lines(start, end, " ")
    line_end = find_byte(p.tree, ord("\n"), start, end)
    if line_end == end or p.list_depth == 0:
        return p.lines(start, end, literalline)
    parts: list[Doc] = [source_text(p.tree, start, line_end)]
    while line_end < end:
        start = _skip_masks(p.tree, line_end + 1)
        line_end = find_byte(p.tree, ord("\n"), start, end)
        first = start
        while is_indentation(p.byte(first)):
            first += 1
        start = first if first - start >= CODE_INDENT else start
        parts += [literalline, p.lines(min(start, line_end), line_end, "")]
    return parts
