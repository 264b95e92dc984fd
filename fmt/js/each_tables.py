# compiled
"""The tables of Jest's ``test.each`...` ``, whose columns are lined up."""

from fastlex.js.kinds import Kind
from fastlex.node import Node, byte_of
from fmt.js.printer import Printer
from fmt.js.templates import print_on_one_line
from fmt.layout.doc import (
    Doc,
    flat_width,
    hardline,
    indent,
    line_suffix_boundary,
    will_break,
)
from fmt.source import find_byte, source_text, spans_lines


def print_each_table(p: Printer, template: Node) -> Doc:
    """Align the table of a `test.each` template. Empty if it is more than a header and cells."""
    if not _is_table(p, template):
        return ""
    rows: list[list[Doc]] = [_read_header(p, template.parts[0])]
    row: list[Doc] = []
    outer = p.in_table
    p.in_table = True
    for part in template.parts:
        if part.kind == Kind.TemplateElement:
            continue
        row.append(["${", print_on_one_line(p, part), "}"])
        if not part.next.next or spans_lines(p.tree, part.next.start, part.next.end):
            rows.append(row)
            row = []
    p.in_table = outer
    lines: list[Doc] = []
    for row in rows:
        lines += [hardline, _print_row(rows, row)]
    return [line_suffix_boundary, "`", indent(lines), hardline, "`"]


def is_blank(byte: int) -> bool:
    return byte == ord(" ") or ord("\t") <= byte <= ord("\r")


def _is_table(p: Printer, template: Node) -> bool:
    header = template.parts[0]
    if not header.next or _skip_blanks(p, header.start + 1) >= header.end - 2:
        return False
    for part in template.parts:
        if part.kind == Kind.TemplateElement and part.previous and not _is_separator(part):
            return False
        if part.comments:
            return False
    return True


def _is_separator(text: Node) -> bool:
    for index in range(1, text.length - (2 if text.next else 1)):
        if not is_blank(byte_of(text, index)) and byte_of(text, index) != ord("|"):
            return False
    return True


def _skip_blanks(p: Printer, position: int) -> int:
    while is_blank(p.tree.byte(position)):
        position += 1
    return position


def _read_header(p: Printer, text: Node) -> list[Doc]:
    cells: list[Doc] = []
    start = text.start + 1
    while start <= text.end - 2:
        bar = find_byte(p.tree, ord("|"), start, text.end - 2)
        end = bar
        while end > start and is_blank(p.tree.byte(end - 1)):
            end -= 1
        cells.append(source_text(p.tree, _skip_blanks(p, start), end))
        start = bar + 1
    return cells


def _print_row(rows: list[list[Doc]], row: list[Doc]) -> Doc:
    parts: list[Doc] = []
    for column in range(len(row)):
        parts += [" | " if column else "", row[column]]
        if not will_break(row):
            for _ in range(_column_width(rows, column) - flat_width(row[column])):
                parts.append(" ")
    return parts


def _column_width(rows: list[list[Doc]], column: int) -> int:
    width = 0
    for row in rows:
        if column < len(row) and not will_break(row):
            width = max(width, flat_width(row[column]))
    return width
