"""Chinese and Japanese put no space between words, and a browser may show a line break as one.

So beside them a space never becomes a line break, nor a line break a space.
The ranges are blocks of Unicode 16.
"""

from fastlex.markdown.characters cimport PUNCTUATION, SPACE, code_at, code_before, sort_of

cdef enum:
    FIRST_EAST_ASIAN = 0x1100
    WIDE_TILDE = 0xFF5E


cdef Script script_of(int code) noexcept nogil:
    if code < FIRST_EAST_ASIAN:
        return SPACED
    if is_hangul(code):
        return KOREAN
    if not is_east_asian(code):
        return SPACED
    return CHINESE_OR_JAPANESE if is_word_character(code) else WIDE_PUNCTUATION


cdef inline bint is_hangul(int code) noexcept nogil:
    return (
        code <= 0x11FF
        or 0x3131 <= code <= 0x318E
        or 0x3200 <= code <= 0x321E
        or 0x3260 <= code <= 0x327E
        or 0xA960 <= code <= 0xA97C
        or 0xAC00 <= code <= 0xD7FB
        or 0xFFA0 <= code <= 0xFFDC
    )


cdef inline bint is_east_asian(int code) noexcept nogil:
    return (
        0x2E80 <= code <= 0x4DBF  # radicals, punctuation, kana, bopomofo and rare ideographs
        or 0x4E00 <= code <= 0x9FFF
        or 0xF900 <= code <= 0xFAFF
        or 0xFE10 <= code <= 0xFE1F  # vertical forms
        or 0xFE30 <= code <= 0xFE6F
        or 0xFF00 <= code <= 0xFFEF  # half and full widths
        or 0x1AFF0 <= code <= 0x1B16F  # old kana
        or 0x20000 <= code <= 0x3FFFF
    )


cdef int base_before(const unsigned char* text, int position) noexcept nogil:
    """The character before a position, not counting a variation selector."""
    cdef int code = code_before(text, position)
    if 0xFE00 <= code <= 0xFE0F and position > 3:
        return code_before(text, position - 3)
    return code_before(text, position - 4) if 0xE0100 <= code <= 0xE01EF and position > 4 else code


cdef bint is_word_character(int code) noexcept nogil:
    cdef int sort = sort_of(code)
    return sort != SPACE and sort != PUNCTUATION and code != WIDE_TILDE


cdef bint is_unspaced_gap(const unsigned char* text, Node node, int start, int end) noexcept nogil:
    """Whether a gap in a text lies beside Chinese or Japanese. Korean beside those has spaces."""
    cdef Script before = script_of(base_before(text, start)) if start > node.start else SPACED
    cdef Script after = script_of(code_at(text, end)) if end < node.end else SPACED
    if before == WIDE_PUNCTUATION or after == WIDE_PUNCTUATION:
        return True
    return CHINESE_OR_JAPANESE in (before, after) and KOREAN not in (before, after)
