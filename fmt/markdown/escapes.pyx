"""The value of a destination, a title or an info string, whatever its quotes and escapes."""

from libc.string cimport memcpy

from fastlex.markdown.characters cimport is_alphanumeric, is_ascii_punctuation, is_indentation
from fastlex.markdown.kinds cimport Kind

cdef enum:
    LONGEST_ENTITY = 34


cdef int unescape(const unsigned char* text, Node part, unsigned char* value) noexcept nogil:
    """Write the value, and return its size."""
    cdef bint is_quoted = part.kind == Kind.Title or (
        part.kind == Kind.Destination and text[part.start] == c"<"
    )
    cdef int position = part.start + is_quoted, end = part.end - is_quoted, size = 0, after, added
    while position < end:
        after = entity_end(text, position, end) if text[position] == c"&" else 0
        added = expand_entity(text, position, after, value + size) if after else 0
        if added:
            position, size = after, size + added
            continue
        if text[position] == c"\\" and position + 1 < end:
            position += is_ascii_punctuation(text[position + 1])
        value[size] = text[position]
        position, size = position + 1, size + 1
        while value[size - 1] == c"\n" and position < end and is_indentation(text[position]):
            position += 1
    return size


cdef int entity_end(const unsigned char* text, int start, int limit) noexcept nogil:
    """The end of what looks like `&name;` or `&#35;`, or else zero."""
    cdef int name = start + 1 + (start + 1 < limit and text[start + 1] == c"#"), position = name
    limit = min(limit, start + LONGEST_ENTITY)
    while position < limit and is_alphanumeric(text[position]):
        position += 1
    return position + 1 if name < position < limit and text[position] == c";" else 0


cdef int expand_entity(
    const unsigned char* text, int start, int end, unsigned char* value
) noexcept nogil:
    """Write what an entity stands for, and return its size: zero if there is no such entity."""
    with gil:
        return write_entity(text[start + 1:end], value)


cdef int write_entity(bytes name, unsigned char* value) except -1:
    from fmt.markdown.entities import expansion_of

    cdef bytes expansion = expansion_of(name.decode("ascii")).encode("utf-8")
    memcpy(value, <const char*>expansion, len(expansion))
    return len(expansion)
