from fastlex.cursor cimport Cursor
from fastlex.node cimport Node, Text


cdef class Scanner(Cursor):
    cdef bint has_interpolations
    cdef bint has_server_tags
    cdef bint slash_ends_value

    cdef void scan(self, int goal) noexcept nogil
    cdef void offer(self, int token, int end) noexcept nogil
    cdef int limit_to(self, int end) noexcept nogil
    cdef int find(self, int position, Text text) noexcept nogil
    cdef int quoted_value_end(self) noexcept nogil
    cdef int raw_text_end(self, Node name) noexcept nogil
    cdef int next_opener(self, int position, int end) noexcept nogil
    cdef int interpolation_end(self, int start, int limit) noexcept nogil
