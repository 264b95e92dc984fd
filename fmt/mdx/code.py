# compiled
"""Prints modules, blocks of JSX and comments in braces."""

from fastlex.markdown.kinds import Kind
from fastlex.node import Node, byte_of
from fmt.ignore_comments import spells_directive
from fmt.layout.doc import Doc, literalline, mark_root
from fmt.markdown.printer import Printer
from fmt.source import source_text, spans_lines

MARKER_SIZE = 2  # `/*` or `*/`
NUMBER_WIDTH = 3  # of `1. `


def print_code(p: Printer, node: Node) -> Doc:
    """Print a module or a block of JSX. One that does not parse by itself stays as written."""
    if node.printed is not None:
        return mark_root(node.printed)
    return p.lines(node.start + _is_at_tab_stop(p, node), node.end, mark_root(literalline))


def keeps_indentation(p: Printer, node: Node) -> bool:
    """Whether a block is printed as written, with indentation that each run would add to."""
    if node.kind != Kind.Markup or node.printed is not None or _is_at_tab_stop(p, node):
        return False
    return byte_of(node, 0) != ord("<") or spans_lines(p.tree, node.start, node.end)


def _is_at_tab_stop(p: Printer, node: Node) -> bool:
    """Whether a line of JSX is four columns in from an item's `1.`, and so one past its text."""
    item = node.parent
    if item.kind != Kind.ListItem or item.first_child.start != item.start + NUMBER_WIDTH:
        return False
    has_one_space = p.tree.has_text(node.start, " <")
    return has_one_space and item.length > 1 and not spans_lines(p.tree, node.start, node.end)


def print_comment(p: Printer, node: Node) -> Doc:
    start, end = _words_start(node), _words_end(node)
    if start >= end:
        return p.lines(node.start, node.end, mark_root(literalline))
    return ["{/* ", source_text(p.tree, node.start + start, node.start + end), " */}"]


def is_comment_directive(node: Node, suffix: str) -> bool:
    """Whether a node is `{/* prettier-ignore */}`, or a paragraph of nothing else."""
    if node.kind == Kind.Paragraph and not node.first_child.next:
        node = node.first_child
    if node.kind != Kind.Expression:
        return False
    return spells_directive(node, _words_start(node), _words_end(node), suffix)


def _words_start(comment: Node) -> int:
    index = 0
    while byte_of(comment, index) != ord("/"):
        index += 1
    index += MARKER_SIZE
    while byte_of(comment, index) in (ord(" "), ord("\t")):
        index += 1
    return index


def _words_end(comment: Node) -> int:
    index = comment.length
    while byte_of(comment, index - 1) != ord("/"):
        index -= 1
    index -= MARKER_SIZE
    while byte_of(comment, index - 1) in (ord(" "), ord("\t")):
        index -= 1
    return index
