# compiled
"""GitHub's tables. A row of dashes turns the line above it into a header."""

from fastlex.markdown.kinds import Kind
from fastlex.markdown.state import Parser, add_block
from fastlex.node import NO_NODE, Node, detach


def open_table(p: Parser) -> bool:
    paragraph = p.open_block
    column_count = _count_delimiters(p, p.first())
    if column_count == 0 or not paragraph or p.last_text_is_indented:
        return False
    start, end = p.last_text_start, paragraph.end
    if column_count != _count_cells(p, start, end):
        return False
    paragraph.end = p.trimmed_end(paragraph.start, start)
    if paragraph.start == start:
        detach(paragraph)
        p.open_block = NO_NODE
    p.open_block = add_block(p, Kind.Table, start, end)
    add_row(p, p.open_block, start, end)
    delimiters = add_row(p, p.open_block, p.first(), p.line_end())
    delimiters.kind = Kind.DelimiterRow
    for cell in delimiters.children:
        cell.kind = Kind.Delimiter
    return True


def _count_delimiters(p: Parser, position: int) -> int:
    """The number of cells in a line such as `--- | :-:`, or zero for any other line."""
    count = 0
    if p.byte(position) == ord("|"):
        position = p.skip_spaces(position + 1)
    while position < p.line_end():
        position += p.byte(position) == ord(":")
        if p.byte(position) != ord("-"):
            return 0
        position = p.run_end(position)
        position = p.skip_spaces(position + (p.byte(position) == ord(":")))
        if p.byte(position) not in (ord("|"), 0):
            return 0
        position = p.skip_spaces(position + 1)
        count += 1
    return count


def _count_cells(p: Parser, start: int, end: int) -> int:
    count = 0
    position = start + (p.byte(start) == ord("|"))
    while position < end:
        position = _cell_end(p, position, end) + 1
        count += 1
    return count


def _cell_end(p: Parser, position: int, end: int) -> int:
    """Where a table's cell ends.

    A backslash keeps a pipe in its cell, also in code and after another backslash.
    """
    while position < end and (p.byte(position) != ord("|") or p.byte(position - 1) == ord("\\")):
        position += 1
    return position


def add_row(p: Parser, table: Node, start: int, line_end: int) -> Node:
    end = p.trimmed_end(start, line_end)
    row = p.tree.new_node(Kind.TableRow, start, end)
    table.children.append(row)
    table.end = end
    position = start + (p.byte(start) == ord("|"))
    if position == end:
        row.children.append(p.tree.new_node(Kind.TableCell, end, end))
    while position < end:
        pipe = _cell_end(p, position, end)
        text_start = min(p.skip_spaces(position), pipe)
        text_end = p.trimmed_end(text_start, pipe)
        row.children.append(p.tree.new_node(Kind.TableCell, text_start, text_end))
        position = pipe + 1
    return row
