"""Numbers and regular expressions."""

from libc.string cimport memcmp, memcpy

from fmt.doc cimport Record, is_record, scratch, text_of, text_slice
from fmt.width cimport display_width

cdef enum:
    EXACT_DIGITS = 15  # as many as always survive the trip through a double
    MAX_LEADING_ZEROS = 5  # 0.0000001 is "1e-7"


cdef inline bint is_digit(char byte) noexcept nogil:
    return c"0" <= byte <= c"9"


cdef inline char lowercase(char byte) noexcept nogil:
    return byte | 32 if c"A" <= byte <= c"Z" else byte


cdef Doc print_lowercase(Node node) noexcept nogil:
    cdef char* text = <char*>scratch(node.length)
    if not text:
        return ""
    for index in range(node.length):
        text[index] = lowercase(node.text[index])
    return text_slice(text, node.length)


cdef Doc print_number(Node node) noexcept nogil:
    cdef Text source = node.text
    cdef int dot = 0, exponent, size
    while dot < node.length and (is_digit(source[dot]) or source[dot] == c"_"):
        dot += 1
    if dot == node.length:
        return text_of(node)
    if source[dot] not in b".eE":
        return print_lowercase(node)
    exponent = dot
    while exponent < node.length and source[exponent] not in b"eE":
        exponent += 1
    cdef char* text = <char*>scratch(node.length + 1)
    if not text:
        return ""
    text[0] = c"0"
    size = dot == 0
    memcpy(text + size, source, exponent)
    size += mantissa_length(source, dot, exponent)
    if exponent < node.length:
        size += write_exponent(text + size, source + exponent + 1, node.length - exponent - 1)
    return text_slice(text, size)


cdef int mantissa_length(Text text, int dot, int end) noexcept nogil:
    """`1.50` is `1.5`; `1.00` is `1.0`; `1.` is `1`. Digits with separators stay."""
    cdef int length = end
    for index in range(dot, end):
        if text[index] == c"_":
            return end
    while length > dot + 2 and text[length - 1] == c"0":
        length -= 1
    return dot if length == dot + 1 else length


cdef int write_exponent(char* text, Text source, int length) noexcept nogil:
    cdef int size = 1, index = source[0] in b"+-"
    while index < length - 1 and source[index] == c"0" and is_digit(source[index + 1]):
        index += 1
    if index == length - 1 and source[index] == c"0":
        return 0
    text[0] = c"e"
    if source[0] == c"-":
        text[size] = c"-"
        size += 1
    memcpy(text + size, source + index, length - index)
    return size + length - index


cdef bint is_plain_number(Node node) noexcept nogil:
    cdef Doc printed = print_number(node)
    return is_record(printed) and is_canonical_number(
        (<Record*>printed).contents, (<Record*>printed).count
    )


cdef bint is_canonical_number(Text text, int length) noexcept nogil:
    """Digits, perhaps with a fraction, that are their own shortest spelling."""
    cdef int dot = length, zeros = 0
    for index in range(length):
        if text[index] == c"." and dot == length and 0 < index < length - 1:
            dot = index
        elif not is_digit(text[index]):
            return False
    if length == 0 or text[0] == c"0" and dot > 1 or dot < length and text[length - 1] == c"0":
        return False
    while text[0] == c"0" and zeros + 2 < length and text[zeros + 2] == c"0":
        zeros += 1
    if zeros > MAX_LEADING_ZEROS:
        return False
    if length - (dot < length) <= EXACT_DIGITS:
        return True
    with gil:
        return survives_rounding(text[:length].decode("ascii"))


cdef bint survives_rounding(str digits) noexcept:
    from decimal import Decimal

    return float(digits) < 1e21 and Decimal(repr(float(digits))) == Decimal(digits)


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
    """By value, so as not to take the printer's word for it. Either may be a quoted key."""
    if one.length == other.length and memcmp(one.text, other.text, one.length) == 0:
        return True
    with gil:
        return value_of(one.text[:one.length]) == value_of(other.text[:other.length])


cdef object value_of(bytes source):
    digits = source.decode("ascii", "replace").strip("\"'").lower()
    is_decimal = not digits.startswith(("0x", "0o", "0b")) and not digits.endswith("n")
    is_legacy_octal = len(digits) > 1 and digits.startswith("0") and not digits.strip("01234567")
    return float(digits) if is_decimal and not is_legacy_octal else digits
