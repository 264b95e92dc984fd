"""Regular expressions, and the values of numbers."""

from libc.string cimport memcmp, memcpy

from fmt.layout.doc cimport scratch, text_of, text_slice
from fmt.layout.width cimport display_width


cdef inline int flags_start(Node node) noexcept nogil:
    cdef int start = node.length
    while node.text[start - 1] != c"/":
        start -= 1
    return start


cdef Doc print_regexp(Node node) noexcept nogil:
    cdef char* text = <char*>scratch(node.length)
    cdef int start = flags_start(node), size = start
    if not text:
        return ""
    memcpy(text, node.text, start)
    for flag in range(c"a", c"z" + 1):
        for index in range(start, node.length):
            if node.text[index] == flag:
                text[size] = flag
                size += 1
    return text_slice(text, size) if size == node.length else text_of(node)


cdef int regexp_pattern_width(Node node) noexcept nogil:
    return display_width(node.text + 1, flags_start(node) - 2)


cdef bint same_number(Node one, Node other) noexcept nogil:
    """Whether two numbers have the same value. Either may be a quoted key."""
    if one.length == other.length and memcmp(one.text, other.text, one.length) == 0:
        return True
    with gil:
        return value_of(one.text[:one.length]) == value_of(other.text[:other.length])


cdef object value_of(bytes source):
    digits = source.decode("ascii", "replace").strip("\"'").lower()
    is_decimal = not digits.startswith(("0x", "0o", "0b")) and not digits.endswith("n")
    is_legacy_octal = len(digits) > 1 and digits.startswith("0") and not digits.strip("01234567")
    return float(digits) if is_decimal and not is_legacy_octal else digits
