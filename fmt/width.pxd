from fastlex.node cimport Text


cdef int unicode_width(Text text, int length) noexcept nogil


cdef inline int display_width(Text text, int length) noexcept nogil:
    cdef int index
    for index in range(length):
        if <signed char>text[index] < c" ":
            return unicode_width(text, length)
    return length
