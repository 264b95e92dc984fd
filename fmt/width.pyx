"""How many columns a terminal or an editor gives a piece of text."""

from cpython.unicode cimport PyUnicode_DecodeUTF8

cdef enum:
    JOINER = 0x200D
    KEYCAP = 0x20E3
    EMOJI_STYLE = 0xFE0F
    FIRST_WIDE = 0x1100


cdef int unicode_width(Text text, int length) noexcept nogil:
    with gil:
        return measure(PyUnicode_DecodeUTF8(text, length, "replace"))


cdef int measure(str text) except -1:
    from unicodedata import east_asian_width

    cdef int width = 0, index = 0, end
    cdef Py_UCS4 character
    while index < len(text):
        character = text[index]
        end = emoji_end(text, index)
        if end > index + 1:
            width += 2
        elif not is_invisible(character):
            width += 2 if character >= FIRST_WIDE and east_asian_width(character) in "WF" else 1
        index = end
    return width


cdef int emoji_end(str text, int start) except -1:
    """The end of an emoji that is spelt with several characters, or else of one character."""
    cdef int end = start + 1, size = len(text)
    cdef Py_UCS4 first = text[start]
    if end == size:
        return end
    if is_regional_indicator(first):
        return end + is_regional_indicator(text[end])
    if first in "#*0123456789":
        end += text[end] == EMOJI_STYLE
        return end + 1 if end < size and text[end] == KEYCAP else start + 1
    if not is_pictograph(first):
        return end
    while end < size:
        if is_emoji_modifier(text[end]):
            end += 1
        elif text[end] == JOINER and end + 1 < size and is_pictograph(text[end + 1]):
            end += 2
        else:
            break
    return end


cdef bint is_invisible(Py_UCS4 character) noexcept:
    """Controls, combining accents and variation selectors."""
    return (
        character < 0x20
        or 0x7F <= character <= 0x9F
        or 0x300 <= character <= 0x36F
        or 0xFE00 <= character <= 0xFE0F
    )


cdef bint is_regional_indicator(Py_UCS4 character) noexcept:
    return 0x1F1E6 <= character <= 0x1F1FF


cdef bint is_pictograph(Py_UCS4 character) noexcept:
    return (
        character in "\u00a9\u00ae\u203c\u2049\u2122\u2139\u3030\u303d\u3297\u3299"
        or 0x2190 <= character <= 0x2BFF
        or 0x1F000 <= character <= 0x1FAFF
    )


cdef bint is_emoji_modifier(Py_UCS4 character) noexcept:
    """The emoji style selector, skin tones, and the tags of regional flags."""
    return (
        character == EMOJI_STYLE
        or 0x1F3FB <= character <= 0x1F3FF
        or 0xE0020 <= character <= 0xE007F
    )
