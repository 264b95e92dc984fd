"""Classes of bytes, and the runs of them that look the same wherever they stand.

Each `skip_` function takes the position where a run starts and returns the one where it ends, or
`UNCLOSED`. The source ends with a zero byte, so looking one byte ahead is always safe.
"""

from libc.string cimport memchr, strlen

from fastlex.characters cimport is_space

ctypedef const unsigned char* Bytes

cdef extern from *:
    const char* HOLE_START '"tagsmith_hole_"'  # as in `fastlex.regions`

cdef enum:
    UNCLOSED = -1
    LONGEST_HEX_ESCAPE = 6
    CASE_BIT = 0x20
    NOT_ASCII = 0x80


cdef inline int length_of(const char* text) noexcept nogil:
    return strlen(text)

cdef inline bint is_digit(int byte) noexcept nogil:
    return c"0" <= byte <= c"9"

cdef inline int lower(int byte) noexcept nogil:
    return byte | CASE_BIT if c"A" <= byte <= c"Z" else byte

cdef inline bint is_hex_digit(int byte) noexcept nogil:
    return is_digit(byte) or c"a" <= lower(byte) <= c"f"

cdef inline bint is_quote(int byte) noexcept nogil:
    return byte in (c'"', c"'")

cdef inline bint starts_name(int byte) noexcept nogil:
    return c"a" <= lower(byte) <= c"z" or byte in (c"_", c"-", c"\\") or byte >= NOT_ASCII

cdef inline bint continues_name(int byte) noexcept nogil:
    return starts_name(byte) or is_digit(byte)

cdef inline bint starts_comment(Bytes text) noexcept nogil:
    return text[0] == c"/" and text[1] == c"*"

cdef inline bint starts_ellipsis(Bytes text) noexcept nogil:
    return text[0] == c"." and text[1] == c"." and text[2] == c"."

cdef inline bint starts_digits(Bytes text) noexcept nogil:
    return is_digit(text[0]) or text[0] == c"." and is_digit(text[1])

cdef inline bint starts_with_folded(Bytes text, const char* word) noexcept nogil:
    cdef int index = 0
    while word[index] and lower(text[index]) == word[index]:
        index += 1
    return not word[index]


cdef inline int skip_whitespace(Bytes data, int position) noexcept nogil:
    while is_space(data[position]):
        position += 1
    return position

cdef inline int skip_digits(Bytes data, int position) noexcept nogil:
    while is_digit(data[position]):
        position += 1
    return position

cdef inline int skip_comment(Bytes data, int position, int size) noexcept nogil:
    cdef Bytes star = <Bytes>memchr(data + position + 2, c"*", size - position - 2)
    while star and star[1] != c"/":
        star = <Bytes>memchr(star + 1, c"*", data + size - star - 1)
    return star + 2 - data if star else UNCLOSED

cdef inline int skip_string(Bytes data, int position, int size) noexcept nogil:
    cdef unsigned char quote = data[position]
    position += 1
    while position < size and data[position] != quote:
        position += 2 if data[position] == c"\\" else 1
    return position + 1 if position < size else UNCLOSED

cdef inline int skip_escape(Bytes data, int position, int size, bint in_selector) noexcept nogil:
    """The space that ends `\\31 ` is part of it, unless layout could as well have put it there."""
    cdef int end = position + 1
    while end <= position + LONGEST_HEX_ESCAPE and is_hex_digit(data[end]):
        end += 1
    if end == position + 1:
        return min(end + 1, size)
    cdef unsigned char following = data[skip_whitespace(data, end)]
    cdef bint matters = continues_name(following) or in_selector and following not in b"{};,)>+~\0"
    return end + (is_space(data[end]) and matters)

cdef inline bint starts_bare_url(Bytes data, int position) noexcept nogil:
    """Whether the text is like `url(a.png)`, rather than `url("a.png")` or `url(var(--a))`."""
    if not starts_with_folded(data + position, "url("):
        return False
    if position and continues_name(data[position - 1]):
        return False
    cdef int start = skip_whitespace(data, position + length_of("url("))
    cdef int end = start
    while continues_name(data[end]) and data[end] != c"\\":
        end += 1
    return not is_quote(data[start]) and not (end > start and data[end] == c"(")

cdef inline int skip_bare_url(Bytes data, int position, int size) noexcept nogil:
    cdef int depth = 1
    position += length_of("url(")
    while position < size and depth:
        depth += (data[position] == c"(") - (data[position] == c")")
        position += 2 if data[position] == c"\\" else 1
    return UNCLOSED if depth else position

cdef inline int skip_numeral(Bytes data, int position) noexcept nogil:
    """Return where the digits of a number end and its unit starts."""
    position = skip_digits(data, position + (data[position] in (c"+", c"-")))
    cdef Bytes point = data + position
    if point[0] == c"." and (point[1] != c"." or starts_ellipsis(point + 1)):
        position = skip_digits(data, position + 1)
    if lower(data[position]) != c"e":
        return position
    cdef int exponent = position + 1 + (data[position + 1] in (c"+", c"-"))
    return skip_digits(data, exponent) if is_digit(data[exponent]) else position
