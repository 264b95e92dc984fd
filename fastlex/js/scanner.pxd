from fastlex.cursor cimport Cursor
from fastlex.node cimport Text


cdef class Scanner(Cursor):
    cdef bint html_comments
    cdef bint merge_fields
    cdef bint ends_at_fence

    cdef void scan(self, int goal) noexcept nogil
    cdef void split_token(self, int token) noexcept nogil


cdef Text spelling(int token) noexcept nogil
