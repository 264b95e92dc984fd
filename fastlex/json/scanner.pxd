from fastlex.cursor cimport Cursor


cdef class Scanner(Cursor):
    cdef void scan(self, int goal) noexcept nogil
