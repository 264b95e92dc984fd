"""Characters beyond ASCII. Every text that is read here ends with a zero byte."""

cdef enum:
    MALFORMED = -1
    LAST_CODE = 0x10FFFF


cdef Character decode(const unsigned char* text) noexcept nogil:
    if text[0] < 0x80:
        return Character(text[0], 1)
    cdef int size = 2 if text[0] < 0xE0 else 3 if text[0] < 0xF0 else 4
    cdef int code = text[0] & (0xFF >> (size + 1))
    for index in range(1, size):
        if text[index] & 0xC0 != 0x80:
            return Character(MALFORMED, index)
        code = code << 6 | text[index] & 0x3F
    return Character(code if code <= LAST_CODE else MALFORMED, size)


cdef Character decode_unicode_escape(const unsigned char* text) noexcept nogil:
    """Read from a backslash. A malformed escape has a negative code and covers that alone."""
    cdef int code = 0, size
    if text[1] != c"u":
        return Character(MALFORMED, 1)
    if text[2] != c"{":
        for size in range(2, 6):
            if digit_value(text[size]) == 16:
                return Character(MALFORMED, 1)
            code = code * 16 + digit_value(text[size])
        return Character(code, 6)
    size = 3
    while digit_value(text[size]) < 16 and code <= LAST_CODE:
        code = code * 16 + digit_value(text[size])
        size += 1
    if size == 3 or text[size] != c"}" or code > LAST_CODE:
        return Character(MALFORMED, 1)
    return Character(code, size + 1)


cdef bint is_identifier_start(int code) noexcept nogil:
    if code < 0x80:
        return code >= 0 and (c"a" <= code | 32 <= c"z" or code == c"$" or code == c"_")
    if code in (0x1885, 0x1886, 0x2118, 0x212E, 0x309B, 0x309C):  # Other_ID_Start
        return True
    with gil:
        return code != 0x2E2F and category_of(code) in ("Lu", "Ll", "Lt", "Lm", "Lo", "Nl")


cdef bint is_identifier_part(int code) noexcept nogil:
    if c"0" <= code <= c"9" or is_identifier_start(code):
        return True
    if code < 0x80:
        return False
    if code in (0xB7, 0x387, 0x19DA, 0x200C, 0x200D, 0x30FB, 0xFF65) or 0x1369 <= code <= 0x1371:
        return True  # Other_ID_Continue
    with gil:
        return category_of(code) in ("Mn", "Mc", "Nd", "Pc")


cdef str category_of(int code):
    """The Unicode category of a code point.

    Python's tables lag behind Unicode, so the planes of new scripts count as letters.
    """
    from unicodedata import category

    found = category(chr(code))
    return "Lo" if found == "Cn" and (0x10000 <= code < 0x1F000 or code >> 17 == 1) else found


cdef bint is_unicode_space(int code) noexcept nogil:
    return code in (0xA0, 0x1680, 0x202F, 0x205F, 0x3000, 0xFEFF) or 0x2000 <= code <= 0x200A
