"""Remembers where backtracking failed. Trying again would make nested attempts exponential."""

from libc.stdlib cimport calloc, free


cdef class Attempts:
    def __cinit__(self, Tree tree not None):
        self.failures = <unsigned char*>calloc(tree.size + 1, 1)
        if not self.failures:
            raise MemoryError

    def __dealloc__(self):
        free(self.failures)

    cdef bint has_failed(self, int position, int sort) noexcept nogil:
        return self.failures[position] >> sort & 1

    cdef void record_failure(self, int position, int sort) noexcept nogil:
        self.failures[position] |= 1 << sort
