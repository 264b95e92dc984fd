"""Destinations, titles and info strings, spelled anew with the escapes that they need."""

from fastlex.markdown.characters cimport is_ascii_punctuation, is_gap, is_one_of
from fastlex.markdown.kinds cimport Kind
from fastlex.node cimport Text
from fmt.layout.doc cimport concat, scratch, text_lines, text_slice
from fmt.markdown.escapes cimport entity_end, room_for_value, unescape

cdef struct Value:
    unsigned char* text
    int size


cdef Doc print_destination(Printer p, Node destination) noexcept nogil:
    cdef Value value = value_of(p, destination)
    if value.size and not needs_angle_brackets(value, destination.parent.kind == Kind.Definition):
        return print_escaped(p, value, "", False)
    return concat(3, <Doc>"<", print_escaped(p, value, "<>", False), <Doc>">")


cdef bint needs_angle_brackets(Value value, bint may_hold_parentheses) noexcept nogil:
    cdef int depth = 0, index
    for index in range(value.size):
        depth += (value.text[index] == c"(") - (value.text[index] == c")")
        if value.text[index] <= c" " or depth < 0 or (depth and not may_hold_parentheses):
            return True
    return depth > 0 or value.text[0] == c"<"


cdef Doc print_title(Printer p, Node title) noexcept nogil:
    cdef Value value = value_of(p, title)
    if not value.size:
        return ""
    cdef int singles = count_in(value, c"'"), doubles = count_in(value, c'"')
    if singles and doubles and not count_in(value, c"(") and not count_in(value, c")"):
        return concat(3, <Doc>"(", print_escaped(p, value, "", True), <Doc>")")
    cdef bint is_single = singles < doubles or (singles == doubles and p.style.single_quote)
    cdef Text quote = <Text>"'" if is_single else <Text>'"'
    return concat(3, quote, print_escaped(p, value, quote, True), quote)


cdef Doc print_info(Printer p, Node info) noexcept nogil:
    cdef Value value = value_of(p, info)
    cdef int language_end = 0, rest
    while language_end < value.size and not is_gap(value.text[language_end]):
        language_end += 1
    rest = language_end
    while rest < value.size and is_gap(value.text[rest]):
        rest += 1
    cdef Doc language = text_slice(<Text>value.text, language_end)
    if rest == value.size:
        return language
    return concat(3, language, <Doc>" ", text_slice(<Text>value.text + rest, value.size - rest))


cdef Value value_of(Printer p, Node part) noexcept nogil:
    cdef unsigned char* text = <unsigned char*>scratch(room_for_value(part)) if part else NULL
    return Value(text, unescape(p.text, part, text) if text else 0)


cdef int count_in(Value value, int byte) noexcept nogil:
    cdef int count = 0, index
    for index in range(value.size):
        count += value.text[index] == byte
    return count


cdef Doc print_escaped(Printer p, Value value, Text closers, bint every_backslash) noexcept nogil:
    cdef char* text = <char*>scratch(2 * value.size) if value.size else NULL
    cdef int size = 0, index, byte
    cdef bint needs_escape
    for index in range(value.size if text else 0):
        byte = value.text[index]
        if byte == c"\\":
            needs_escape = every_backslash or index + 1 == value.size
            needs_escape = needs_escape or is_ascii_punctuation(value.text[index + 1])
        elif byte == c"&":
            needs_escape = entity_end(value.text, index, value.size) > 0
        else:
            needs_escape = p.in_cell if byte == c"|" else closers[0] and is_one_of(byte, closers)
        if needs_escape:
            text[size] = c"\\"
        text[size + needs_escape] = byte
        size += 1 + needs_escape
    return text_lines(text, size)
