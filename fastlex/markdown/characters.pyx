"""The classes of characters that decide where emphasis and links may start and end."""

from fastlex.characters cimport decode

cdef enum:
    LONGEST_CHARACTER = 4


cdef int sort_of(int code) noexcept nogil:
    if code >= 0x80:
        with gil:
            return sort_by_category(code)
    if code in (c" ", c"\t", c"\n", c"\f"):
        return SPACE
    return PUNCTUATION if is_ascii_punctuation(code) else WORDLIKE


cdef int sort_by_category(int code) except -1:
    import unicodedata

    cdef str category = unicodedata.category(chr(code))
    if category == "Zs":
        return SPACE
    return PUNCTUATION if category[0] == "P" else SYMBOL if category[0] == "S" else WORDLIKE


cdef int code_at(const unsigned char* text, int position) noexcept nogil:
    """The character that starts at a position. What is masked counts as a space."""
    return c" " if text[position] >= MASK else decode(text + position).code


cdef int code_before(const unsigned char* text, int position) noexcept nogil:
    cdef int start = position - 1
    while start > max(position - LONGEST_CHARACTER, 0) and text[start] & 0xC0 == 0x80:
        start -= 1
    return code_at(text, start)
