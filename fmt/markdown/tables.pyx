"""Tables, with each column as wide as its widest cell is on a screen."""

from libc.stdint cimport int64_t

from fastlex.markdown.kinds cimport Kind
from fastlex.node cimport byte_of, count_nodes
from fmt.layout.doc cimport (
    append_doc,
    concat,
    flat_width,
    hardline,
    if_break,
    if_group_breaks,
    marked_group,
    new_list,
    new_mark,
    scratch,
)
from fmt.markdown.inlines cimport print_text_of
from fmt.markdown.printer cimport repeated

cdef enum:
    COLON_LEFT = 1
    COLON_RIGHT = 2
    NARROWEST = 3
    MOST_GROWTH = 256  # one huge cell above many short rows would fill the memory with spaces

cdef struct Column:
    int width
    int alignment


cdef int alignment_of(Node delimiter) noexcept nogil:
    cdef bint left = byte_of(delimiter, 0) == c":"
    cdef bint right = byte_of(delimiter, delimiter.length - 1) == c":"
    return COLON_LEFT * left | COLON_RIGHT * right


cdef Doc print_table(Printer p, Node table) noexcept nogil:
    """Where prose is never wrapped, a table that is too wide for the line is not aligned."""
    cdef Node header = table.first_child
    cdef Column* columns = measure_columns(p, table)
    if not columns:
        return ""
    cdef bint is_aligned = aligned_size(table, columns) <= <int64_t>MOST_GROWTH * (
        table.end - table.start
    )
    cdef Doc first = print_row(header, columns, is_aligned)
    cdef Doc rest = print_rows_after(header, columns, is_aligned)
    if p.style.wrap_prose or p.style.preserve_prose_wrap:
        return concat(2, first, rest)
    cdef Doc mark = new_mark()
    first = marked_group(mark, if_break(print_row(header, columns, False), first))
    return concat(2, first, if_group_breaks(mark, print_rows_after(header, columns, False), rest))


cdef Column* measure_columns(Printer p, Node table) noexcept nogil:
    """Measure a table with aligned columns, and leave the layout of each cell in its node."""
    cdef Node row = table.first_child, cell
    cdef int count = 0, index
    while row:
        count = max(count, count_nodes(row.first_child))
        row = row.next_sibling
    cdef Column* columns = <Column*>scratch(count * sizeof(Column))
    for index in range(count if columns else 0):
        columns[index] = Column(NARROWEST, 0)
    row = table.first_child if columns else NULL
    while row:
        cell, index = row.first_child, 0
        while cell:
            if row.kind == Kind.DelimiterRow:
                columns[index].alignment = alignment_of(cell)
            else:
                cell.printed = print_text_of(p, cell, False)
                columns[index].width = max(columns[index].width, flat_width(cell.printed))
            cell, index = cell.next_sibling, index + 1
        row = row.next_sibling
    return columns


cdef int64_t aligned_size(Node table, Column* columns) noexcept nogil:
    cdef Node row = table.first_child
    cdef int64_t size = 0
    cdef int index
    while row:
        for index in range(count_nodes(row.first_child)):
            size += columns[index].width
        row = row.next_sibling
    return size


cdef Doc print_rows_after(Node row, Column* columns, bint is_aligned) noexcept nogil:
    cdef Doc parts = new_list(0)
    while row.next_sibling:
        row = row.next_sibling
        append_doc(parts, hardline)
        append_doc(parts, print_row(row, columns, is_aligned))
    return parts


cdef Doc print_row(Node row, Column* column, bint is_aligned) noexcept nogil:
    cdef Doc parts = new_list(0)
    cdef Node cell = row.first_child
    while cell:
        append_doc(parts, "| " if cell == row.first_child else " | ")
        if row.kind == Kind.DelimiterRow:
            append_doc(parts, print_dashes(column.width if is_aligned else NARROWEST, column))
        else:
            append_doc(parts, pad_cell(cell.printed, column) if is_aligned else cell.printed)
        cell, column = cell.next_sibling, column + 1
    append_doc(parts, " |")
    return parts


cdef Doc print_dashes(int width, Column* column) noexcept nogil:
    cdef Doc first = <Doc>":" if column.alignment & COLON_LEFT else <Doc>"-"
    cdef Doc last = <Doc>":" if column.alignment & COLON_RIGHT else <Doc>"-"
    return concat(3, first, repeated(c"-", width - 2), last)


cdef Doc pad_cell(Doc cell, Column* column) noexcept nogil:
    cdef int padding = column.width - flat_width(cell), before = 0
    if column.alignment & COLON_RIGHT:
        before = padding // 2 if column.alignment & COLON_LEFT else padding
    return concat(3, repeated(c" ", before), cell, repeated(c" ", padding - before))
