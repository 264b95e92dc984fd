"""Numbers as JavaScript and JSON5 spell them."""

from libc.string cimport memcpy

from fmt.layout.doc cimport Record, is_record, scratch, text_of, text_slice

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
    cdef int sign = source[0] in b"+-", dot = sign, exponent, size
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
    size = dot == sign
    text[0], text[sign] = source[0], c"0"
    memcpy(text + sign + size, source + sign, exponent - sign)
    size += mantissa_length(source, dot, exponent)
    if exponent < node.length:
        size += write_exponent(text + size, source + exponent + 1, node.length - exponent - 1)
    return text_slice(text, size)


cdef int mantissa_length(Text text, int dot, int end) noexcept nogil:
    """How much of a mantissa to keep: `1.50` is `1.5`, `1.00` is `1.0` and `1.` is `1`.

    Digits with separators stay as they are.
    """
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


cdef bint is_spelled_plainly(Node node) noexcept nogil:
    return is_canonical_number(node.text, node.length)


cdef bint is_canonical_number(Text text, int length) noexcept nogil:
    """Whether a text is digits, perhaps with a fraction, that are their own shortest spelling."""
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
