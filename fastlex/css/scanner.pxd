from fastlex.cursor cimport Cursor


cdef class Scanner(Cursor):
    cdef int limit
    cdef bint space_before

    cdef void scan(self, int goal) noexcept nogil
    cdef void stretch(self, int token, int end) noexcept nogil
    cdef int front_matter_end(self) noexcept nogil
