"""Looks a word up in a list of names."""

from libc.string cimport strcspn

from fastlex.characters cimport ascii_lower


cdef bint is_among(Scanner p, int start, int end, Text names) noexcept nogil:
    cdef int size, index
    while names[0]:
        size = strcspn(names, " ")
        index = 0
        while size == end - start > index and ascii_lower(p.text[start + index]) == names[index]:
            index += 1
        if index == size:
            return True
        names += size + (names[size] != 0)
    return False
