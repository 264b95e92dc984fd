from libc.string cimport strchr

cdef enum:
    MASK = 0xF8  # no byte of UTF-8. `MASK + n` stands for the last n columns of a tab.

cdef enum Sort:
    SPACE
    PUNCTUATION
    SYMBOL  # past ASCII, where symbols count as punctuation
    WORDLIKE


cdef int sort_of(int code) noexcept nogil
cdef int code_at(const unsigned char* text, int position) noexcept nogil
cdef int code_before(const unsigned char* text, int position) noexcept nogil


cdef inline bint is_gap(int byte) noexcept nogil:
    return byte in (c" ", c"\t", c"\n") or byte >= MASK

cdef inline bint is_indentation(int byte) noexcept nogil:
    return byte in (c" ", c"\t") or byte >= MASK

cdef inline bint is_digit(int byte) noexcept nogil:
    return c"0" <= byte <= c"9"

cdef inline bint is_letter(int byte) noexcept nogil:
    return c"a" <= byte | 0x20 <= c"z"

cdef inline bint is_alphanumeric(int byte) noexcept nogil:
    return is_letter(byte) or is_digit(byte)

cdef inline bint is_ascii_punctuation(int code) noexcept nogil:
    return c"!" <= code <= c"~" and not is_alphanumeric(code)

cdef inline bint is_one_of(int code, const char* characters) noexcept nogil:
    return 0 < code < 0x80 and strchr(characters, code) != NULL
