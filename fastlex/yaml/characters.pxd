"""The classes of characters that YAML's grammar names. A source ends with a zero byte."""

cdef enum:
    MARKER_SIZE = 3


cdef inline bint is_blank(unsigned char byte) noexcept nogil:
    return byte == c" " or byte == c"\t"

cdef inline bint is_break(unsigned char byte) noexcept nogil:
    return byte == c"\n" or byte == c"\r"

cdef inline bint is_separator(unsigned char byte) noexcept nogil:
    return byte in b" \t\n\r" or byte == 0

cdef inline bint is_flow_indicator(unsigned char byte) noexcept nogil:
    return byte in b",[]{}"

cdef inline bint is_marker(const unsigned char* text) noexcept nogil:
    """Whether text reads as `---` or `...` when it starts a line."""
    return (
        text[0] in b"-."
        and text[1] == text[0]
        and text[2] == text[0]
        and is_separator(text[MARKER_SIZE])
    )
