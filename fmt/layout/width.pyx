"""How many columns a terminal or an editor gives a piece of text."""

from cpython.unicode cimport PyUnicode_DecodeUTF8

cdef enum:
    JOINER = 0x200D
    KEYCAP = 0x20E3
    EMOJI_STYLE = 0xFE0F
    FIRST_MARK = 0x300
    FIRST_EMOJI = 0x1F000

# Narrow by their East Asian width, but drawn as emoji.
cdef str WIDE_EMOJI = "\u261d\u26f9\u270c\u270d\U0001f3cb\U0001f3cc\U0001f574\U0001f575\U0001f590"


cdef int unicode_width(Text text, int length) noexcept nogil:
    with gil:
        return measure(PyUnicode_DecodeUTF8(text, length, "replace"))


cdef int measure(str text) except -1:
    from unicodedata import category, east_asian_width

    cdef int width = 0, index = 0, end
    cdef Py_UCS4 character
    while index < len(text):
        character = text[index]
        end = emoji_end(text, index)
        if end > index + 1 or character in WIDE_EMOJI:
            width += 2
        elif character < FIRST_MARK:
            width += not is_control(character)
        elif category(character) == "Cn":  # newer than Python's tables
            width += 2 if character >= FIRST_EMOJI else 1
        elif category(character) not in ("Mn", "Me"):
            width += 2 if east_asian_width(character) in ("W", "F") else 1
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


cdef bint is_control(Py_UCS4 character) noexcept:
    return character < 0x20 or 0x7F <= character <= 0x9F


cdef bint is_regional_indicator(Py_UCS4 character) noexcept:
    return 0x1F1E6 <= character <= 0x1F1FF


cdef bint is_pictograph(Py_UCS4 character) noexcept:
    return (
        character in "\u00a9\u00ae\u203c\u2049\u2122\u2139\u3030\u303d\u3297\u3299"
        or 0x2190 <= character <= 0x2BFF
        or FIRST_EMOJI <= character <= 0x1FAFF
    )


cdef bint is_emoji_modifier(Py_UCS4 character) noexcept:
    """Whether a character is the emoji style selector, a skin tone, or a tag of a flag."""
    return (
        character == EMOJI_STYLE
        or 0x1F3FB <= character <= 0x1F3FF
        or 0xE0020 <= character <= 0xE007F
    )
