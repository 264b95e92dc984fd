# compiled
"""What stays as written: HTML, and whatever a `prettier-ignore` comment covers."""

from fastlex.markdown.kinds import Kind
from fastlex.node import Node
from fmt.ignore_comments import spells_directive
from fmt.layout.doc import Doc, hardline, literalline, mark_root
from fmt.markdown.hooks import is_dialect_directive
from fmt.markdown.printer import Printer
from fmt.source import skip_spaces_back, source_lines

OPENER_SIZE = 4  # `<!--`
CLOSER_SIZE = 3  # `-->`


def print_html(p: Printer, node: Node) -> Doc:
    """Print HTML as written. Only a comment loses the spaces that end its lines."""
    return p.lines(
        node.start, node.end, hardline if _is_comment(p, node) else mark_root(literalline)
    )


def _is_comment(p: Printer, node: Node) -> bool:
    return p.tree.has_text(node.start, "<!--") and p.tree.has_text(node.end - CLOSER_SIZE, "-->")


def is_directive(p: Printer, node: Node, suffix: str) -> bool:
    """Whether a node is `<!-- prettier-ignore -->`, with that suffix to its word."""
    if node.kind not in (Kind.Html, Kind.InlineHtml) or not _is_comment(p, node):
        return is_dialect_directive(p, node, suffix)
    return spells_directive(node, OPENER_SIZE, node.length - CLOSER_SIZE, suffix)


def end_of_ignored_range(p: Printer, start: Node) -> Node:
    """The next `prettier-ignore-end` among its siblings, if there is one."""
    node = start.next
    while node and not is_directive(p, node, "-end"):
        node = node.next
    return node


def print_as_written(p: Printer, first: Node, last: Node) -> Doc:
    return source_lines(p.tree, first.start, last.end)


def print_with_indentation(p: Printer, node: Node) -> Doc:
    """Print a top-level block as written, from the start of its line."""
    return source_lines(p.tree, skip_spaces_back(p.tree, node.start), node.end)


def keep_as_written(node: Node) -> bool:
    """Mark a node to be printed as written. Return false if it is absent or marked already."""
    is_new = bool(node) and not node.ignored
    node.ignored = True
    return is_new
