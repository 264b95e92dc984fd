"""Questions about the text of a node. Most names in CSS mean the same in any letter case."""

from libc.string cimport memchr, strlen

from fastlex.css.characters cimport (
    HOLE_START,
    Bytes,
    is_hex_digit,
    lower,
    skip_numeral,
    starts_name,
    starts_with_folded,
)
from fastlex.node cimport node_previous, spells


cdef bint is_named(Node node, Text names) noexcept nogil:
    cdef int index
    while node and names[0]:
        index = 0
        while index < node.length and names[index] > c" " and (
            lower(node.text[index]) == names[index]
        ):
            index += 1
        if index == node.length and names[index] <= c" ":
            return True
        while names[index] > c" ":
            index += 1
        names += index + (names[index] == c" ")
    return False


cdef bint has_prefix(Node node, Text prefix) noexcept nogil:
    return has_text_at(node, 0, prefix)


cdef bint has_suffix(Node node, Text suffix) noexcept nogil:
    return node != NULL and has_text_at(node, node.length - <int>strlen(suffix), suffix)


cdef inline bint has_text_at(Node node, int index, Text text) noexcept nogil:
    if not node or index < 0 or index + <int>strlen(text) > node.length:
        return False
    return starts_with_folded(<Bytes>node.text + index, text)


cdef bint has_any_of(Node node, Text characters) noexcept nogil:
    while node and characters[0]:
        if memchr(node.text, characters[0], node.length):
            return True
        characters += 1
    return False


cdef bint is_at_word(Node node) noexcept nogil:
    return has_prefix(node, "@") or is_hole(node)


cdef bint is_hole(Node node) noexcept nogil:
    return has_prefix(node, HOLE_START)


cdef bint is_pseudo_with_hole(Node node) noexcept nogil:
    return has_prefix(node, ":") and has_text_at(node, 1 + has_prefix(node, "::"), HOLE_START)


cdef bint is_interpolated(Node node) noexcept nogil:
    for index in range(node.length if node else 0):
        if node.text[index] in b"{}" or has_text_at(node, index, HOLE_START):
            return True
    return False


cdef bint is_spliced(Node number) noexcept nogil:
    cdef Node previous = node_previous(number)
    cdef Bytes after = <Bytes>number.text + number.length
    if previous and previous.end == number.start and spells(previous, "}"):
        return True
    after -= after[0] == c"{"  # a unit runs on over the `#`
    return after[0] in b"#@" and after[1] == c"{" or starts_with_folded(after, HOLE_START)


cdef bint is_identifier(Node node) noexcept nogil:
    return node != NULL and node.length > 0 and starts_name(<unsigned char>node.text[0])


cdef bint is_hex_color(Node node) noexcept nogil:
    if not node or node.length - 1 not in (3, 4, 6, 8) or node.text[0] != c"#":
        return False
    for index in range(1, node.length):
        if not is_hex_digit(node.text[index]):
            return False
    return True


cdef bint has_unit(Node number) noexcept nogil:
    return number != NULL and skip_numeral(<Bytes>number.text, 0) < number.length
