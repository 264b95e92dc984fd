# compiled
"""Arrays. Numbers fill their lines, and a table of objects or arrays takes a line for each row."""

from fastlex.characters import is_space
from fastlex.json.kinds import Kind
from fastlex.node import Node
from fmt.comment_printing import blank_line_after_item, print_empty_brackets, print_lone_comments
from fmt.json.objects import print_final_comma
from fmt.json.printer import Printer
from fmt.json.values import print_value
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
    if not node.first_child:
        return group(print_empty_brackets(p.tree, node, "[", "]"))
    if p.is_in_outline():
        node.fills = not p.is_machine_written and _has_only_runs_of_numbers(p, node)
    elif not p.is_machine_written and _holds_only_numbers(p, node):
        return _print_numbers(p, node)
    is_broken = p.is_machine_written or p.is_in_outline() or _is_table(node)
    elements = p.print_contents(node, is_broken)
    comma: Doc = "," if node.last_child.kind == Kind.Elision else print_final_comma(p)
    comma = "" if node.fills else comma
    comments = print_lone_comments(p.tree, node) if node.comments else ""
    return group(["[", indent([softline, elements, comma, comments]), softline, "]"], is_broken)


def print_element(p: Printer, element: Node, is_last: bool) -> Doc:
    printed = print_value(p, element)
    if is_last:
        return printed
    ends_paragraph = not p.is_machine_written and _ends_paragraph(p, element)
    return [printed, ",", line, softline if ends_paragraph else ""]


def _ends_paragraph(p: Printer, element: Node) -> bool:
    """Whether a blank line follows the element's comma."""
    comma = element.end
    while is_space(p.tree.byte(comma)):  # an outline has no leaves to ask
        comma += 1
    if p.tree.byte(comma) != ord(","):
        comma = next_token_start(p.tree, comma)
    return element.kind != Kind.Elision and blank_line_after_item(p.tree, comma)


def _is_table(node: Node) -> bool:
    kind = node.first_child.kind
    if kind not in (Kind.ObjectExpression, Kind.ArrayExpression) or not node.first_child.next:
        return False
    for row in node.elements:
        if row.kind != kind or not row.first_child.next:
            return False
    return True


def _holds_only_numbers(p: Printer, node: Node) -> bool:
    """Whether an array holds several numbers and nothing else, none beside a `//` comment."""
    for element in node.elements:
        if element.kind != Kind.NumericLiteral:
            return False
        for comment in element.comments:
            if comment.trailing and not comment.is_block and not starts_line(p.tree, comment.start):
                return False
    return bool(node.first_child.next)


def _has_only_runs_of_numbers(p: Printer, node: Node) -> bool:
    for run in node.elements:
        if run.kind != Kind.Run:
            return False
        for element in p.runs.read(run).elements:
            if element.kind != Kind.NumericLiteral:
                return False
    return True


def _print_numbers(p: Printer, node: Node) -> Doc:
    mark = new_mark()
    final_comma = if_group_breaks(mark, ",") if p.ends_lists_with_comma else ""
    parts: list[Doc] = []
    for number in node.elements:
        parts.append([print_value(p, number), "," if number.next else final_comma])
        if number.next:
            parts.append(print_number_gap(p, number))
    return marked_group(mark, ["[", indent([softline, fill(parts)]), softline, "]"])


def print_number_gap(p: Printer, number: Node) -> Doc:
    """What follows the comma after a number, or after a run of them."""
    if _ends_paragraph(p, number):
        return [hardline, hardline]
    for comment in number.next.comments:
        if comment.leading and not comment.is_block:
            return hardline
    return line
