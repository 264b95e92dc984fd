"""Strings and block strings."""

from libc.string cimport memchr

from fastlex.characters cimport Character
from fastlex.graphql.strings cimport BlockLines, Line, block_lines, next_line, read_character
from fmt.layout.doc cimport append_doc, hardline, new_list, scratch, text_lines, text_of, text_slice

cdef enum:
    FIRST_SURROGATE = 0xD800
    LAST_SURROGATE = 0xDFFF
    CONTINUATION_BITS = 6


cdef Doc print_quoted_string(Node node) noexcept nogil:
    if not memchr(node.text, c"\\", node.length):
        return text_of(node)
    cdef char* text = <char*>scratch(node.length)
    cdef int index = 0, size = 0
    cdef Character character
    if not text:
        return ""
    while index < node.length:
        character = read_character(node.text + index)
        if node.text[index] != c"\\" or keeps_escape(character.code):
            for offset in range(character.size):
                text[size] = node.text[index + offset]
                size += 1
        else:
            size += write_character(text + size, character.code)
        index += character.size
    return text_slice(text, size)


cdef inline bint keeps_escape(int code) noexcept nogil:
    """Whether a character must stay an escape: half of a pair, or a control character."""
    cdef bint is_control = code < c" " and code not in (c"\t", c"\n")
    return is_control or FIRST_SURROGATE <= code <= LAST_SURROGATE


cdef int write_character(char* text, int code) noexcept nogil:
    """Write a character as UTF-8, or as an escape if a string needs that. Return the size."""
    if code in (c'"', c"\\", c"\n"):
        text[0], text[1] = c"\\", c"n" if code == c"\n" else code
        return 2
    cdef int size = 1 + (code >= 0x80) + (code >= 0x800) + (code >= 0x10000)
    for index in range(size - 1, 0, -1):
        text[index] = 0x80 | code & 0x3F
        code >>= CONTINUATION_BITS
    text[0] = code | (0xF00 >> size if size > 1 else 0)
    return size


cdef Doc print_block_string(Node node, bint is_prose) noexcept nogil:
    """Print a block string. Prose loses the spaces at its ends, which in a value are data."""
    cdef BlockLines lines = block_lines(node)
    cdef Doc parts = new_list(2, <Doc>'"""', hardline)
    cdef Line line
    while next_line(&lines, &line):
        if not is_prose and line.padded_length > line.length:
            return text_lines(node.text, node.length)
        append_doc(parts, text_slice(line.text, line.length))
        append_doc(parts, hardline)
    append_doc(parts, '"""')
    return parts
