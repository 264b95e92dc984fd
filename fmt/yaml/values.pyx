"""Reads the text that a scalar stands for, by the specification and apart from the printer.

Escapes other than those of quotes stay as they are written, so a backslash is always doubled.
"""

from libc.stdlib cimport free, malloc
from libc.string cimport memchr, memcmp, memcpy, memset

from fastlex.node cimport Text, same_text
from fastlex.yaml.characters cimport is_blank

cdef struct Value:
    char* text
    int size

ctypedef void (*Reader)(Value* value, Node scalar) noexcept nogil


cdef bint same_flow_value(Node old, Node new) noexcept nogil:
    return same_text(old, new) or same_value(old, new, read_flow_scalar)


cdef bint same_block_value(Node old, Node new) noexcept nogil:
    return old.text[0] == new.text[0] and same_value(old, new, read_block_scalar)


cdef bint same_value(Node old, Node new, Reader read) noexcept nogil:
    cdef size_t old_room = 2 * (old.end - old.start), new_room = 2 * (new.end - new.start)
    cdef char* room = <char*>malloc(old_room + new_room)
    if not room:
        return False
    cdef Value before = Value(room, 0), after = Value(room + old_room, 0)
    read(&before, old)
    read(&after, new)
    cdef bint same = before.size == after.size and not memcmp(before.text, after.text, after.size)
    free(room)
    return same


cdef inline void add_to_value(Value* value, char byte, int count) noexcept nogil:
    memset(value.text + value.size, byte, count)
    value.size += count


cdef void read_flow_scalar(Value* value, Node scalar) noexcept nogil:
    cdef char quote = scalar.text[0] if scalar.text[0] in b"\"'" else 0
    cdef Text text = scalar.text + (quote != 0)
    cdef Text end = scalar.text + scalar.length - (quote != 0)
    while text < end:
        if text[0] in b" \t\n":
            text = read_white_space(value, text, end, False)
        elif text[0] == c"\\" and quote == c'"':
            text = read_escape(value, text + 1, end)
        else:
            add_to_value(value, text[0], 2 if text[0] == c"\\" else 1)
            text += 2 if text[0] == quote == c"'" else 1


cdef Text read_escape(Value* value, Text escaped, Text end) noexcept nogil:
    if escaped[0] == c"\n":
        return read_white_space(value, escaped, end, True)
    add_to_value(value, c"\\", escaped[0] != c'"')
    add_to_value(value, escaped[0], 1)
    return escaped + 1


cdef Text read_white_space(Value* value, Text start, Text end, bint is_escaped) noexcept nogil:
    """Read a run of white space in a scalar.

    Blanks within a line are text. One line break is a space, and each further one is itself.
    """
    cdef Text text = start
    cdef int breaks = 0
    while text < end and text[0] in b" \t\n":
        breaks += text[0] == c"\n"
        text += 1
    if not breaks:
        memcpy(value.text + value.size, start, text - start)
        value.size += text - start
    elif breaks == 1 and not is_escaped:
        add_to_value(value, c" ", 1)
    else:
        add_to_value(value, c"\n", breaks - 1)
    return text


cdef void read_block_scalar(Value* value, Node scalar) noexcept nogil:
    cdef Node line = scalar.first_child, previous = NULL
    cdef Text position = scalar.text
    cdef int breaks
    while line:
        breaks = count_breaks(position, line.text)
        if not previous:
            add_to_value(value, c"\n", breaks - 1)
        elif scalar.text[0] == c"|" or is_blank(previous.text[0]) or is_blank(line.text[0]):
            add_to_value(value, c"\n", breaks)
        else:
            add_to_value(value, c" " if breaks == 1 else c"\n", max(breaks - 1, 1))
        memcpy(value.text + value.size, line.text, line.length)
        value.size += line.length
        position = line.text + line.length
        previous, line = line, line.next_sibling
    add_to_value(value, c"\n", count_final_breaks(scalar, position))


cdef int count_final_breaks(Node scalar, Text last_line_end) noexcept nogil:
    """Count the line breaks that chomping leaves at the end of a block scalar.

    The node ends on its last line, whose own break may be missing.
    """
    cdef Text end = scalar.text + (scalar.end - scalar.start)
    cdef bint has_text = scalar.first_child != NULL
    if memchr(scalar.text, c"-", scalar.length):
        return 0
    if not memchr(scalar.text, c"+", scalar.length) or last_line_end == end:
        return has_text and last_line_end[0] == c"\n"
    return count_breaks(last_line_end, end) + has_text


cdef int count_breaks(Text start, Text end) noexcept nogil:
    cdef int count = 0
    while start < end:
        count += start[0] == c"\n"
        start += 1
    return count
