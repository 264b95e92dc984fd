from fastlex.cursor cimport Cursor


cdef class Scanner(Cursor):
    cdef int limit
    cdef bint space_before
    cdef bint is_preprocessed
    cdef bint has_sass
    cdef bint has_less
    cdef bint has_holes
    cdef bint allows_addresses
    cdef unsigned short[256] endings

    cdef void scan(self, int goal) noexcept nogil
    cdef void stretch(self, int token, int end) noexcept nogil
    cdef int variable_name_end(self) noexcept nogil
    cdef int colon_after(self, int position) noexcept nogil
