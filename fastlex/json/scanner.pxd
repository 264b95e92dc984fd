from fastlex.cursor cimport Cursor


cdef class Scanner(Cursor):
    cdef void scan(self, int goal) noexcept nogil
    cdef bint drop_leaves_from(self, int first) noexcept nogil
    cdef void start_over(self, int position) noexcept nogil
