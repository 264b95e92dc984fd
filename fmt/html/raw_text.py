# compiled
"""Scripts and styles. Code that has no layout of its own only moves sideways."""

from fastlex.html.code import is_style_text
from fastlex.html.lookup import is_named
from fastlex.node import Node
from fmt.holes import fill_holes
from fmt.html.printer import Printer
from fmt.html.shapes import attribute_named
from fmt.html.words import Span, holds, is_blank, skip_blanks, trimmed
from fmt.layout.doc import Doc, hardline, join
from fmt.source import find_byte, source_text, spans_lines

LOWERCASE = 0x20  # the bit that makes an ASCII letter so


def print_raw_text(p: Printer, node: Node) -> Doc:
    if node.printed is None:
        return _print_reindented(p, node)
    code: Doc = node.printed
    if node.parts and is_style_text(node):
        holes: list[Doc] = []
        for part in node.parts:
            holes.append(p.layout.print_interpolation(p, part))
        code = fill_holes(code, holes)
    return p.layout.print_code(p, node, code)


def must_stay_in_place(p: Printer, node: Node) -> bool:
    """Whether new whitespace could end up in a string or in preformatted text, or make a tag."""
    if _ends_like_closing_tag(p, node):
        return True
    if node.printed is not None:
        return False
    if p.layout.keeps_unread_code(node):
        return True
    for part in node.parts:
        if spans_lines(p.tree, part.start, part.end):
            return True
    if _may_run(p, node.parent) and _has_line_break_in_string(p, node):
        return True
    has_pre = holds(p.tree, node.start, node.end, "</pre")
    return has_pre or holds(p.tree, node.start, node.end, "\n</textarea")


def _ends_like_closing_tag(p: Printer, node: Node) -> bool:
    """Whether code ends in `</script`, which whitespace after it would make a closing tag."""
    position = node.end - 1
    while position > node.start and ord("a") <= p.tree.byte(position) | LOWERCASE <= ord("z"):
        position -= 1
    return position > node.start and p.tree.has_text(position - 1, "</")


def _may_run(p: Printer, element: Node) -> bool:
    """Whether a browser may run an element, as it never does `<script type="text/template">`."""
    named = attribute_named(element, "type").value
    if named.start == named.end or holds(p.tree, named.start, named.end, "script"):
        return True
    return is_named(named, "module") or is_named(named, "text/babel") or is_named(named, "text/css")


def _has_line_break_in_string(p: Printer, code: Node) -> bool:
    """Guess whether a string spans lines, in code that has no tree."""
    in_backticks = False
    for position in range(code.start, code.end):
        byte = p.tree.byte(position)
        if byte == ord("\n") and (in_backticks or p.tree.byte(position - 1) == ord("\\")):
            return True
        in_backticks = in_backticks != (byte == ord("`"))
    return False


def _print_reindented(p: Printer, node: Node) -> Doc:
    start = node.start
    first_line_end = find_byte(p.tree, ord("\n"), start, node.end)
    if is_blank(p.tree, start, first_line_end):
        start = first_line_end + 1
    code = Span(start, trimmed(p.tree, start, node.end).end)
    margin = _common_indentation(p, code)
    lines: list[Doc] = []
    while start < code.end:
        end = find_byte(p.tree, ord("\n"), start, code.end)
        lines.append(_print_line(p, Span(start, end), margin))
        start = end + 1
    return join(hardline, lines)


def _print_line(p: Printer, line: Span, margin: int) -> Doc:
    if not p.layout.tab_columns:
        return source_text(p.tree, min(line.start + margin, line.end), line.end)
    spaces: list[Doc] = []
    for _ in range(_indentation_of(p, line) - margin):
        spaces.append(" ")
    return [spaces, source_text(p.tree, skip_blanks(p.tree, line.start, line.end), line.end)]


def _indentation_of(p: Printer, line: Span) -> int:
    """The columns before a line's first word. Like Prettier, plain HTML counts a tab as one."""
    columns, tab = 0, max(p.layout.tab_columns, 1)
    for position in range(line.start, skip_blanks(p.tree, line.start, line.end)):
        is_tab = p.tree.byte(position) == ord("\t")
        columns += tab - columns % max(tab, 1) if is_tab else 1
    return columns


def _common_indentation(p: Printer, code: Span) -> int:
    least = code.end * max(p.layout.tab_columns, 1)
    start = code.start
    while start < code.end:
        end = find_byte(p.tree, ord("\n"), start, code.end)
        if not is_blank(p.tree, start, end):
            least = min(least, _indentation_of(p, Span(start, end)))
        start = end + 1
    return least
