"""Looks a name up in a short list of words, which is one text with spaces between them."""

from libc.string cimport memcmp

from fastlex.node cimport Node, Text


cdef bint is_listed(Node name, Text words) noexcept nogil:
    cdef int size
    while name and words[0]:
        size = 0
        while words[size] > c" ":
            size += 1
        if size == name.length and memcmp(words, name.text, size) == 0:
            return True
        words += size + (words[size] != 0)
    return False
