# compiled
"""An `{{ expression }}` among children. Its neighbours borrow its braces as they do a tag."""

from fastlex.html.kinds import Kind
from fastlex.node import Node
from fmt.html.borrowing import borrows_from_previous, touches_after, touches_before
from fmt.html.printer import Printer
from fmt.html.tags import print_end, print_start
from fmt.html.words import is_blank
from fmt.layout.doc import Doc, hardline, indent, line
from fmt.source import skip_spaces_back, source_lines, starts_line


def print_interpolation(p: Printer, node: Node) -> Doc:
    return [print_start(p, node), _print_between_braces(p, node), print_end(p, node)]


def _print_between_braces(p: Printer, node: Node) -> Doc:
    code = node.expression
    if code.printed is not None:
        printed: Doc = code.printed
        return [indent([line, printed]), " " if borrows_from_previous(p, node.next) else line]
    if is_blank(p.tree, code.start, code.end):
        return ""
    if keeps_last_line(p, node):
        return [source_lines(p.tree, code.start, skip_spaces_back(p.tree, code.end) - 1), hardline]
    return source_lines(p.tree, code.start, code.end)


def keeps_last_line(p: Printer, node: Node) -> bool:
    """Whether an interpolation is printed as written, and its `}}` starts a line."""
    code = node.expression
    is_kept = code.printed is None and not is_blank(p.tree, code.start, code.end)
    return is_kept and starts_line(p.tree, code.end)


def hugs_interpolation(p: Printer, element: Node) -> bool:
    """Whether all that an element holds is an interpolation or a message, touching both tags."""
    only = element.children[0]
    if only.kind not in (Kind.HTMLInterpolation, Kind.HTMLMessage) or only.next:
        return False
    return touches_before(p, only) and touches_after(p, only)
