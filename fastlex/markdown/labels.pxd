from fastlex.markdown.scanner cimport Scanner


cdef void define_label(Scanner p, int start, int end) noexcept nogil
cdef bint is_defined(Scanner p, int start, int end) noexcept nogil
cdef str key_of_label(const unsigned char* text, int start, int end)
