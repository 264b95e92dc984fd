"""The quotes of JavaScript's and JSON's strings. No other escape is ever touched."""

from libc.string cimport memchr, memcmp, memcpy

from fastlex.characters cimport Character, decode, is_identifier_part, is_identifier_start
from fmt.layout.doc cimport scratch, text_lines, text_slice
from fmt.numerals cimport is_canonical_number

cdef enum:
    ENTITY_LENGTH = 6  # of `&quot;` and of `&apos;`
    LAST_ES5_CODE = 0xFFFF

# One character of a string's value, as far as quotes go, and the bytes that spell it.
cdef struct Unit:
    int quote
    int size


cdef inline Unit read_unit(Text text, bint in_attribute) noexcept nogil:
    """Read a character or an escape of a string. The closing quote keeps this within the string."""
    if text[0] == c'"' or text[0] == c"'":
        return Unit(text[0], 1)
    if in_attribute:
        if text[0] == c"&" and starts_with(text, "&quot;"):
            return Unit(c'"', ENTITY_LENGTH)
        if text[0] == c"&" and starts_with(text, "&apos;"):
            return Unit(c"'", ENTITY_LENGTH)
    elif text[0] == c"\\":
        return Unit(text[1] if text[1] == c'"' or text[1] == c"'" else 0, 2)
    return Unit(0, 1)


cdef inline bint starts_with(Text text, Text prefix) noexcept nogil:
    while prefix[0] and prefix[0] == text[0]:
        prefix += 1
        text += 1
    return not prefix[0]


cdef char best_quote(Node node, bint prefer_single, bint in_attribute) noexcept nogil:
    cdef char preferred = c"'" if prefer_single else c'"'
    cdef int surplus = 0, index = 1
    cdef Unit unit
    while index < node.length - 1:
        unit = read_unit(node.text + index, in_attribute)
        if unit.quote:
            surplus += 1 if unit.quote == preferred else -1
        index += unit.size
    return preferred if surplus <= 0 else c'"' if prefer_single else c"'"


cdef Doc requote(Node node, char quote, bint in_attribute) noexcept nogil:
    cdef char* text = <char*>scratch(node.length * (ENTITY_LENGTH if in_attribute else 2))
    cdef int size = 1, index = 1
    cdef Unit unit
    if not text:
        return ""
    text[0] = quote
    while index < node.length - 1:
        unit = read_unit(node.text + index, in_attribute)
        if not unit.quote:
            memcpy(text + size, node.text + index, unit.size)
            size += unit.size
        elif unit.quote == quote and in_attribute:
            memcpy(text + size, <Text>"&quot;" if quote == c'"' else <Text>"&apos;", ENTITY_LENGTH)
            size += ENTITY_LENGTH
        else:
            text[size] = c"\\"
            size += unit.quote == quote
            text[size] = unit.quote
            size += 1
        index += unit.size
    text[size] = quote
    return text_lines(text, size + 1)


cdef Doc print_string(Node node, bint prefer_single) noexcept nogil:
    return print_in_quotes(node, best_quote(node, prefer_single, False))


cdef Doc print_in_quotes(Node node, int quote) noexcept nogil:
    if quote == node.text[0]:
        return text_lines(node.text, node.length)
    return requote(node, quote, False)


cdef Doc print_attribute_string(Node node, bint prefer_single) noexcept nogil:
    return requote(node, best_quote(node, prefer_single, True), True)


cdef Doc print_directive(Node node, bint prefer_single) noexcept nogil:
    cdef int length = node.length - 2
    if memchr(node.text + 1, c'"', length) or memchr(node.text + 1, c"'", length):
        return text_lines(node.text, node.length)
    return print_string(node, prefer_single)


cdef Doc print_unquoted(Node node) noexcept nogil:
    return text_slice(node.text + 1, node.length - 2)


cdef bint holds_identifier(Node node) noexcept nogil:
    cdef int index = 1
    cdef Character character
    while index < node.length - 1:
        character = decode(<const unsigned char*>node.text + index)
        if character.code > LAST_ES5_CODE or not is_identifier_part(character.code):
            return False
        if index == 1 and not is_identifier_start(character.code):
            return False
        index += character.size
    return index > 1


cdef bint holds_plain_number(Node node) noexcept nogil:
    return is_canonical_number(node.text + 1, node.length - 2)


cdef bint same_string(Node one, Node other, bint in_attribute) noexcept nogil:
    cdef int left = one.text[0] in b"\"'", right = other.text[0] in b"\"'"
    cdef int left_end = one.length - left, right_end = other.length - right
    cdef Unit first, second
    while left < left_end and right < right_end:
        first = read_unit(one.text + left, in_attribute)
        second = read_unit(other.text + right, in_attribute)
        if first.quote != second.quote:
            return False
        if not first.quote and (
            first.size != second.size or memcmp(one.text + left, other.text + right, first.size)
        ):
            return False
        left += first.size
        right += second.size
    return left == left_end and right == right_end
