"""Moves the later lines of a text, such as a comment, along with the code around it."""

from fastlex.node cimport Text
from fmt.holes cimport extended_by, map_texts
from fmt.layout.doc cimport dedent_to_root, hardline, mark_root


cdef Doc reindented(Doc doc, int margin) noexcept nogil:
    return mark_root(map_texts(doc, with_lines_indented, &margin))


cdef Doc with_lines_indented(Text text, int length, void* margin) noexcept nogil:
    cdef int start = 0, index
    cdef Doc parts = NULL
    for index in range(length):
        if text[index] == c"\n":
            parts = extended_by(parts, text + start, index - start, dedent_to_root(hardline))
            start = index + 1
            while start < min(length, index + 1 + (<int*>margin)[0]) and text[start] in b" \t":
                start += 1
    return extended_by(parts, text + start, length - start, "") if parts else NULL
