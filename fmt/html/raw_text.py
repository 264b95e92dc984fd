# compiled
"""Scripts, styles and front matter. Code that has no layout of its own only moves sideways."""

from fastlex.html.code import is_style_text
from fastlex.node import Node
from fmt.doc import Doc, hardline, is_empty, join
from fmt.holes import fill_holes
from fmt.html.printer import Printer
from fmt.html.text import print_merge_field
from fmt.html.words import Span, holds, is_blank, skip_blanks, trimmed
from fmt.source import find_byte, source_lines, source_text, spans_lines

FENCE_SIZE = 3


def print_raw_text(p: Printer, node: Node) -> Doc:
    if node.printed is None:
        return _print_reindented(p, node)
    code: Doc = node.printed
    if node.parts and is_style_text(node):
        fields: list[Doc] = []
        for field in node.parts:
            fields.append(print_merge_field(p, field))
        code = fill_holes(code, fields)
    if p.is_page and p.tree.has_text(skip_blanks(p.tree, node.start, node.end), "<![CDATA["):
        return ["<![CDATA[", hardline, code, hardline, "]]>"]
    return code


def must_stay_in_place(p: Printer, node: Node) -> bool:
    """Whether new indentation could end up in a string or in preformatted text."""
    if node.printed is not None:
        return False
    for field in node.parts:
        if spans_lines(p.tree, field.start, field.end):
            return True
    in_backticks = False
    for position in range(node.start, node.end):
        byte = p.tree.byte(position)
        if byte == ord("\n") and (in_backticks or p.tree.byte(position - 1) == ord("\\")):
            return True
        in_backticks = in_backticks != (byte == ord("`"))
    has_pre = holds(p.tree, node.start, node.end, "</pre")
    return has_pre or holds(p.tree, node.start, node.end, "\n</textarea")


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
        lines.append(source_text(p.tree, min(start + margin, end), end))
        start = end + 1
    return join(hardline, lines)


def _common_indentation(p: Printer, code: Span) -> int:
    least = code.end
    start = code.start
    while start < code.end:
        end = find_byte(p.tree, ord("\n"), start, code.end)
        if not is_blank(p.tree, start, end):
            least = min(least, skip_blanks(p.tree, start, end) - start)
        start = end + 1
    return least


def print_front_matter(p: Printer, node: Node) -> Doc:
    if node.printed is None:
        return source_lines(p.tree, node.start, node.end)
    first_line_end = find_byte(p.tree, ord("\n"), node.start, node.end)
    language = trimmed(p.tree, node.start + FENCE_SIZE, first_line_end)
    content: Doc = node.printed
    return [
        ["---", source_text(p.tree, language.start, language.end), hardline],
        "" if is_empty(content) else [content, hardline],
        "---",
    ]
