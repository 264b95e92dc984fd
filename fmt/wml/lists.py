# compiled
"""Items with commas between them. WML allows none after the last."""

from fastlex.node import Node, Nodes
from fmt.layout.doc import Doc, group, indent, is_empty, line, softline
from fmt.source import blank_line_before, ends_line
from fmt.wml.comments import print_dangling
from fmt.wml.printer import Printer, print_node


def print_joined(p: Printer, items: Nodes, separator: Doc) -> Doc:
    parts: list[Doc] = []
    for item in items:
        if item.previous:
            parts.append(separator)
        parts.append(print_node(p, item))
    return parts


def print_list(p: Printer, items: Nodes, opener: str, closer: str) -> Doc:
    """Print a bracketed list on one line, or else one item to a line."""
    if not items:
        return [opener, closer]
    return group(
        [opener, indent([softline, print_joined(p, items, [",", line])]), softline, closer]
    )


def print_members(p: Printer, items: Nodes) -> Doc:
    """Print the members of a context or a record.

    When they break, a blank line between two stays.
    """
    parts: list[Doc] = []
    for item in items:
        if item.previous:
            blank = blank_line_before(p.tree, _start_with_comments(item))
            parts += [",", line, softline if blank else ""]
        parts.append(print_node(p, item))
    return parts


def _start_with_comments(node: Node) -> int:
    return node.comments[0].start if node.comments[0].leading else node.start


def print_record(p: Printer, node: Node, items: Nodes) -> Doc:
    """Print a record or its type. `{{` and `}}` are tokens, so two braces never touch."""
    if not items:
        comments = print_dangling(p.tree, node, " ")
        return ["{", comments, "}" if is_empty(comments) else " }"]
    first, last = items[0], items[-1]
    would_touch = bool(first.comments or last.comments) or ends_with_brace(p, last)
    padding = line if p.style.bracket_spacing or would_touch else softline
    expanded = p.style.preserve_object_wrap and ends_line(p.tree, node.start + 1)
    return group(["{", indent([padding, print_members(p, items)]), padding, "}"], expanded)


def ends_with_brace(p: Printer, node: Node) -> bool:
    return p.tree.byte(node.end - 1) == ord("}")
