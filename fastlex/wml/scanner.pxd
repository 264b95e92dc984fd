from fastlex.cursor cimport Cursor
from fastlex.node cimport Text


cdef class Scanner(Cursor):
    cdef bint in_interpolation

    cdef void scan(self, int goal) noexcept nogil
    cdef void split_token(self, int token) noexcept nogil


cdef Text spelling(int token) noexcept nogil
