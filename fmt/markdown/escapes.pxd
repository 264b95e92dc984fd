from fastlex.node cimport Node


cdef int unescape(const unsigned char* text, Node part, unsigned char* value) noexcept nogil
cdef int entity_end(const unsigned char* text, int start, int limit) noexcept nogil


cdef inline int room_for_value(Node part) noexcept nogil:
    """The room that a text may need once unescaped.

    A few entities, such as `&nGt;`, are a byte shorter than what they stand for.
    """
    return 2 * (part.end - part.start)
