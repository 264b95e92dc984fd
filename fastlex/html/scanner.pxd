from fastlex.cursor cimport Cursor
from fastlex.node cimport Node, Text


cdef class Scanner(Cursor):
    cdef bint has_merge_fields
    cdef bint has_unbound_fields
    cdef bint has_holes
    cdef bint slash_ends_value
    cdef int unclosed_field_start
    cdef int unclosed_field_end

    cdef void scan(self, int goal) noexcept nogil
    cdef void offer(self, int token, int end) noexcept nogil
    cdef int limit_to(self, int end) noexcept nogil
    cdef int find(self, int position, Text text) noexcept nogil
    cdef int quoted_value_end(self) noexcept nogil
    cdef int raw_text_end(self, Node name) noexcept nogil
    cdef int next_merge_field(self, int position, int end) noexcept nogil
    cdef int merge_field_end(self, int start, int limit) noexcept nogil
