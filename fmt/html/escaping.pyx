"""Respells text: the case of a name, and the quotes in a value."""

from libc.string cimport memcmp, strlen

from fastlex.characters cimport ascii_lower
from fastlex.node cimport Text
from fmt.holes cimport extended_by, map_texts
from fmt.layout.doc cimport scratch, text_of, text_slice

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
        lowered[index] = ascii_lower(name.text[index])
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
            parts = extended_by(parts, text + start, index - start, entity_for(quote))
            start = index + 1
        elif starts_with(text + index, length - index, entity_for(other)):
            parts = extended_by(parts, text + start, index - start, other_quote)
            start = index + ENTITY_SIZE
    return extended_by(parts, text + start, length - start, "") if parts else NULL


cdef inline bint starts_with(Text text, int length, Text prefix) noexcept nogil:
    cdef int size = strlen(prefix)
    return text[0] == prefix[0] and size <= length and memcmp(text, prefix, size) == 0
