# compiled
"""Nodes that `# prettier-ignore` keeps as they are written.

Indentation is structure, so when such a node moves, its further lines may have to move with it.
"""

from fastlex.node import Node
from fastlex.tree import Tree
from fastlex.yaml.kinds import Kind
from fmt.ignore_comments import is_ignore_comment
from fmt.layout.doc import Doc, hardline, untrimmed_line
from fmt.source import ends_line, find_byte, source_lines, source_text, spans_lines
from fmt.yaml.block_scalars import print_block_scalar, states_indentation
from fmt.yaml.comments import Place, comment_at
from fmt.yaml.flow_scalars import print_marker_guard
from fmt.yaml.printer import Printer, print_properties
from fmt.yaml.shapes import (
    INDICATOR_WIDTH,
    column_of,
    content_of,
    is_block_collection,
    is_block_entry,
    is_explicit,
    is_in_first_column,
)


def is_ignored(node: Node) -> bool:
    """Whether a node holds a template's tag, or the last comment before it is the directive."""
    comment = comment_at(node, Place.Leading)
    while comment.next and comment.next.operator == Place.Leading:
        comment = comment.next
    return node.ignored or is_ignore_comment(comment)


def print_ignored_body(tree: Tree, document: Node) -> Doc:
    """Print all between a document's markers as written, for a directive before `---`."""
    body = document.body
    first = comment_at(body, Place.Leading) or body or comment_at(document, Place.End)
    end = max(max(body.end, body.comments[-1].end), document.comments[-1].end)
    if not end:
        return ""
    if spans_lines(tree, document.start_marker.end, first.start):
        return source_lines(tree, first.start - column_of(tree, first.start), end)
    return [print_marker_guard(tree, body), source_lines(tree, first.start, end)]


def print_ignored(p: Printer, node: Node) -> Doc:
    if node.kind != Kind.Annotated:
        return _print_as_written(p, node)
    return [print_properties(p.tree, node), _print_as_written(p, node.body)]


def _print_as_written(p: Printer, node: Node) -> Doc:
    if _can_keep_its_columns(p, node):
        return [print_marker_guard(p.tree, node), source_lines(p.tree, node.start, node.end)]
    if node.kind == Kind.BlockScalar:
        return print_block_scalar(p, node)
    return _print_moved(p.tree, node)


def _can_keep_its_columns(p: Printer, node: Node) -> bool:
    """Whether a node reads the same if its first line moves and its other lines do not."""
    entry = node.first_child if is_block_collection(node) else node
    if not is_block_entry(entry):
        if is_in_first_column(node):
            return True
        return not states_indentation(node) and _is_clear_of_margin(p, node, node)
    if is_in_first_column(entry.parent) and column_of(p.tree, entry.start) == 0:
        return True
    if entry.end != node.end or _has_lines_in_step(p.tree, entry):
        return False
    return _is_clear_of_margin(p, node, entry)


def _has_lines_in_step(tree: Tree, entry: Node) -> bool:
    """Whether further lines must line up with something on an entry's first line."""
    value = content_of(entry.value)
    if is_explicit(entry) or states_indentation(value):
        return True
    return is_block_collection(value) and not spans_lines(tree, entry.start, value.start)


def _is_clear_of_margin(p: Printer, node: Node, inner: Node) -> bool:
    """Whether each further line is indented past wherever the innermost entry may be printed."""
    while inner and not is_block_entry(inner):
        inner = inner.parent
    margin = 0 if inner else -1
    while inner:
        inner = inner.parent
        if is_block_entry(inner):
            margin += max(p.step, INDICATOR_WIDTH) if inner.kind == Kind.Pair else INDICATOR_WIDTH
    start = find_byte(p.tree, ord("\n"), node.start, node.end) + 1
    while start < node.end:
        if _count_spaces(p.tree, start) <= margin and not ends_line(p.tree, start):
            return False
        start = find_byte(p.tree, ord("\n"), start, node.end) + 1
    return True


def _print_moved(tree: Tree, node: Node) -> Doc:
    """Print a node as written, with its further lines at the same distance from the first."""
    column = column_of(tree, node.start)
    parts: list[Doc] = []
    start = node.start
    while True:
        end = find_byte(tree, ord("\n"), start, node.end)
        parts.append(source_text(tree, start, end))
        if end == node.end:
            return parts
        parts.append(untrimmed_line if start < end else hardline)
        start = min(end + 1 + min(column, _count_spaces(tree, end + 1)), node.end)


def _count_spaces(tree: Tree, start: int) -> int:
    end = start
    while tree.byte(end) == ord(" "):
        end += 1
    return end - start
