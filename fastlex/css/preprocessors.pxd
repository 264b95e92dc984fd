from fastlex.css.scanner cimport Scanner


cdef bint starts_line_comment(Scanner scanner, int position) noexcept nogil
cdef int skip_line_comment(Scanner scanner, int position) noexcept nogil
cdef bint opens_interpolation(Scanner scanner, int brace) noexcept nogil
cdef bint opens_string(Scanner scanner, int position) noexcept nogil
cdef int skip_quoted(Scanner scanner, int position, int limit) noexcept nogil
cdef int skip_interpolation(Scanner scanner, int position) noexcept nogil
cdef bint starts_url(Scanner scanner, int position) noexcept nogil
cdef bint starts_hole(Scanner scanner, int position) noexcept nogil
