"""Escapes a layout so that it can stand between the backticks of a JavaScript template."""

from libc.string cimport memcmp, strlen

from fastlex.node cimport Text
from fmt.holes cimport extended_by, map_texts


cdef Doc escaped_for_template(Doc doc, bint escapes_script_end) noexcept nogil:
    return map_texts(doc, with_template_escapes, &escapes_script_end)


cdef Doc with_template_escapes(Text text, int length, void* escapes_script_end) noexcept nogil:
    cdef int start = 0, index
    cdef Doc parts = NULL
    for index in range(length):
        if needs_backslash(text, index, length, (<bint*>escapes_script_end)[0]):
            parts = extended_by(parts, text + start, index - start, "\\")
            start = index
    return extended_by(parts, text + start, length - start, "") if parts else NULL


cdef inline bint needs_backslash(Text text, int index, int length, bint in_script) noexcept nogil:
    cdef Text end_tag = "</script"
    if in_script and index and text[index] == c"/":
        if index - 1 + <int>strlen(end_tag) > length:
            return False
        return memcmp(text + index - 1, end_tag, strlen(end_tag)) == 0
    return text[index] in b"\\`" or text[index] == c"$" and text[min(index + 1, length - 1)] == c"{"


cdef Doc with_backticks_escaped(Doc doc) noexcept nogil:
    return map_texts(doc, with_backtick_escapes, NULL)


cdef Doc with_backtick_escapes(Text text, int length, void* context) noexcept nogil:
    cdef int start = 0, backslashes = 0, index
    cdef Doc parts = NULL
    for index in range(length):
        if text[index] == c"`":
            parts = extended_by(parts, text + start, index - start, "\\")
            parts = extended_by(parts, text + index - backslashes, backslashes, "")
            start = index
        backslashes = backslashes + 1 if text[index] == c"\\" else 0
    return extended_by(parts, text + start, length - start, "") if parts else NULL
