from fastlex.cursor cimport Cursor


cdef class Scanner(Cursor):
    cdef int block_column
    cdef int flow_depth
    cdef int line_start
    cdef int indentation
    cdef int scalar_indentation
    cdef bint keeps_empty_lines
    cdef public bint takes_any_indentation_in_flow

    cdef void scan(self, int goal) noexcept nogil
    cdef bint follows_tab(self) noexcept nogil
    cdef bint is_one_short_line(self, int start, int end) noexcept nogil
