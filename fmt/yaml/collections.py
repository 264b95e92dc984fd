# compiled
"""Mappings and sequences keep their style. One blank line between two entries is kept."""

from fastlex.node import Node
from fastlex.yaml.kinds import Kind
from fmt.layout.doc import Doc, align, group, hardline, if_break, line, softline
from fmt.source import ends_line, find_byte, spans_lines
from fmt.yaml.block_scalars import indentation_of, is_followed_by_blank_line, line_break_after
from fmt.yaml.comments import (
    Place,
    comment_at,
    print_comment_lines,
    print_end_comments,
    print_trailing_comment,
)
from fmt.yaml.pairs import is_empty_pair
from fmt.yaml.printer import Printer, grouped, print_node
from fmt.yaml.shapes import INDICATOR_WIDTH, content_of


def print_block_collection(p: Printer, node: Node) -> Doc:
    parts: list[Doc] = []
    for entry in node.child_nodes:
        parts.append(print_node(p, entry))
        if entry.next:
            parts.append(line_break_after(p.tree, entry))
            if is_followed_by_blank_line(p.tree, entry):
                parts.append(hardline)
    return parts


def print_item(p: Printer, item: Node) -> Doc:
    doc = grouped(["- ", align(INDICATOR_WIDTH, print_node(p, item.value))])
    if not item.comments:
        return doc
    comments = print_end_comments(p.tree, item, Place.End, item.value)
    columns = 0 if _would_take_in_comments(p, content_of(item.value)) else INDICATOR_WIDTH
    return [doc, print_trailing_comment(p.tree, item), align(columns, comments)]


def _would_take_in_comments(p: Printer, value: Node) -> bool:
    """Whether a comment that lines up with an item's value would read as a line of its text."""
    if value.kind != Kind.BlockScalar:
        return False
    return not value.parts or indentation_of(p, value) <= INDICATOR_WIDTH


def print_flow_collection(p: Printer, node: Node) -> Doc:
    is_mapping = node.kind == Kind.FlowMapping
    last = node.last_child
    padding = line if is_mapping and last and p.style.bracket_spacing else softline
    parts: list[Doc] = [padding if last else ""]
    for entry in node.child_nodes:
        parts.append(print_node(p, entry))
        if entry.next:
            parts += [",", line, softline if _is_set_apart(p, entry) else ""]
    if last and p.style.comma_in_literals:
        parts.append(if_break(","))
    if comment_at(node, Place.End):
        parts += [hardline, print_comment_lines(p.tree, node, Place.End)]
    elif not last or is_empty_pair(last):
        padding = ""
    closer = "}" if is_mapping else "]"
    return group(["{" if is_mapping else "[", align(p.step, parts), padding, closer])


def _is_set_apart(p: Printer, entry: Node) -> bool:
    """Whether a flow entry is the last to start on its line, and ends above a blank line."""
    if not spans_lines(p.tree, entry.start, entry.next.start):
        return False
    return ends_line(p.tree, find_byte(p.tree, ord("\n"), entry.end, p.tree.size) + 1)
