# compiled
"""Arrays, array patterns and tuple types."""

from fastlex.js.kinds import Kind
from fastlex.node import Node
from fmt.js.comments.printing import print_dangling, print_dangling_inside
from fmt.js.comments.queries import has_leading_line_comment
from fmt.js.dispatch import print_node
from fmt.js.hooks import forbids_comma_after
from fmt.js.printer import Printer
from fmt.js.shapes import is_signed_number
from fmt.js.types import print_annotated
from fmt.layout.doc import (
    Doc,
    fill,
    group,
    hardline,
    if_group_breaks,
    indent,
    line,
    marked_group,
    new_mark,
    softline,
)
from fmt.source import next_token_start, starts_line


def print_array(p: Printer, node: Node) -> Doc:
    opener = "&[" if node.lazy else "["
    if not node.elements:
        return print_annotated(p, node, group([opener, print_dangling_inside(p, node), "]"]))
    mark = new_mark()
    items = _print_numbers(p, node, mark) if is_number_list(p, node) else _print_items(p, node)
    printed: Doc = [opener, indent([softline, items, print_dangling(p, node)]), softline, "]"]
    return print_annotated(p, node, marked_group(mark, printed, _is_table(p, node)))


def _print_items(p: Printer, node: Node) -> Doc:
    parts: list[Doc] = []
    for element in node.elements:
        parts.append(group(print_node(p, element)))
        if element.next:
            parts += [",", line]
            if _blank_line_follows(p, element):
                parts.append(softline)
        elif element.kind == Kind.Elision:
            parts.append(",")
        elif element.kind != Kind.RestElement and not forbids_comma_after(element):
            parts.append(p.literal_comma())
    return parts


def _print_numbers(p: Printer, node: Node, mark: Doc) -> Doc:
    """Print an array's numbers, as many to a line as fit."""
    parts: list[Doc] = []
    for element in node.elements:
        if not element.next:
            comma = if_group_breaks(mark, ",") if p.style.comma_in_literals else ""
            parts.append([print_node(p, element), comma])
        elif _blank_line_follows(p, element):
            parts += [[print_node(p, element), ","], [hardline, hardline]]
        else:
            gap = hardline if has_leading_line_comment(element.next) else line
            parts += [[print_node(p, element), ","], gap]
    return fill(parts)


def _blank_line_follows(p: Printer, element: Node) -> bool:
    """Whether a blank line follows the comma after an element."""
    if element.kind == Kind.Elision:
        return False
    position = element.end
    while p.tree.byte(position) != ord(",") and position < element.parent.end:
        position = next_token_start(p.tree, position + (p.tree.byte(position) == ord(")")))
    return p.blank_line_from(position)


def is_number_list(p: Printer, node: Node) -> bool:
    if node.kind != Kind.ArrayExpression or not node.elements:
        return False
    for element in node.elements:
        is_signed = is_signed_number(element) and not element.argument.comments
        if element.kind != Kind.NumericLiteral and not is_signed:
            return False
        for comment in element.comments:
            if comment.trailing and not comment.is_block and not starts_line(p.tree, comment.start):
                return False
    return True


def _is_table(p: Printer, node: Node) -> bool:
    """Whether an array holds several arrays, or several objects, that each have several items."""
    first = node.elements[0]
    if (
        p.in_table
        or not first.next
        or first.kind not in (Kind.ObjectExpression, Kind.ArrayExpression)
    ):
        return False
    for element in node.elements:
        if element.kind != first.kind or not element.first_child.next:
            return False
    return True
