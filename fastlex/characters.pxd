cdef struct Character:
    int code
    int size


cdef Character decode(const unsigned char* text) noexcept nogil
cdef Character decode_unicode_escape(const unsigned char* text) noexcept nogil
cdef bint is_identifier_start(int code) noexcept nogil
cdef bint is_identifier_part(int code) noexcept nogil
cdef bint is_unicode_space(int code) noexcept nogil


cdef inline bint is_space(int byte) noexcept nogil:
    return byte in (c" ", c"\n", c"\t", c"\r", c"\f")

cdef inline int ascii_lower(int byte) noexcept nogil:
    """C's own function follows the locale, and in a Turkish one does not lower `I` to `i`."""
    return byte + (c"a" - c"A") if c"A" <= byte <= c"Z" else byte

cdef inline int digit_value(int byte) noexcept nogil:
    """The value of a hexadecimal digit, or sixteen for any other byte."""
    if c"0" <= byte <= c"9":
        return byte - c"0"
    return (byte | 32) - c"a" + 10 if c"a" <= byte | 32 <= c"f" else 16

cdef inline bint is_line_separator(const unsigned char* text) noexcept nogil:
    """Whether the text starts with U+2028 or U+2029."""
    return text[0] == 0xE2 and text[1] == 0x80 and text[2] | 1 == 0xA9
