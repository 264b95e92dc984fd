"""Respells text: the case of a name, the quotes in a value, the escapes of a template."""

from libc.string cimport memcmp, strlen

from fastlex.node cimport Text
from fastlex.tree cimport tolower
from fmt.doc cimport append_doc, new_list, scratch, text_of, text_slice
from fmt.holes cimport map_texts

cdef enum:
    ENTITY_SIZE = 6


cdef Doc lowercase_of(Node name) noexcept nogil:
    cdef int index = 0
    while index < name.length and not c"A" <= name.text[index] <= c"Z":
        index += 1
    cdef char* lowered = <char*>scratch(name.length) if index < name.length else NULL
    if not lowered:
        return text_of(name)
    for index in range(name.length):
        lowered[index] = tolower(name.text[index])
    return text_slice(lowered, name.length)


cdef inline Text entity_for(int quote) noexcept nogil:
    return <Text>"&quot;" if quote == c'"' else <Text>"&apos;"


cdef int count_quotes(Node value, int quote) noexcept nogil:
    cdef int count = 0, index
    cdef Text text = value.text, entity = entity_for(quote)
    for index in range(value.length):
        count += text[index] == quote or starts_with(text + index, value.length - index, entity)
    return count


cdef Doc quoted_with(Doc doc, int quote) noexcept nogil:
    return map_texts(doc, with_quotes_respelled, &quote)


cdef Doc with_quotes_respelled(Text text, int length, void* enclosing) noexcept nogil:
    cdef int quote = (<int*>enclosing)[0], other = c'"' + c"'" - quote, start = 0, index
    cdef Doc parts = NULL, other_quote = <Doc>'"' if other == c'"' else <Doc>"'"
    for index in range(length):
        if text[index] == quote:
            parts = extended(parts, text + start, index - start, entity_for(quote))
            start = index + 1
        elif starts_with(text + index, length - index, entity_for(other)):
            parts = extended(parts, text + start, index - start, other_quote)
            start = index + ENTITY_SIZE
    return extended(parts, text + start, length - start, "") if parts else NULL


cdef Doc escaped_for_template(Doc doc, bint escapes_script_end) noexcept nogil:
    return map_texts(doc, with_template_escapes, &escapes_script_end)


cdef Doc with_template_escapes(Text text, int length, void* escapes_script_end) noexcept nogil:
    cdef int start = 0, index
    cdef Doc parts = NULL
    for index in range(length):
        if needs_backslash(text, index, length, (<bint*>escapes_script_end)[0]):
            parts = extended(parts, text + start, index - start, "\\")
            start = index
    return extended(parts, text + start, length - start, "") if parts else NULL


cdef inline bint needs_backslash(Text text, int index, int length, bint in_script) noexcept nogil:
    if in_script and index and text[index] == c"/":
        return starts_with(text + index - 1, length - index + 1, "</script")
    return text[index] in b"\\`" or starts_with(text + index, length - index, "${")


cdef inline bint starts_with(Text text, int length, Text prefix) noexcept nogil:
    cdef int size = strlen(prefix)
    return text[0] == prefix[0] and size <= length and memcmp(text, prefix, size) == 0


cdef Doc extended(Doc parts, Text text, int length, Doc then) noexcept nogil:
    """The list, or a new one in place of null, with a slice and a document added."""
    if not parts:
        parts = new_list(0)
    append_doc(parts, text_slice(text, length))
    append_doc(parts, then)
    return parts
