from fastlex.markdown.scanner cimport Scanner
from fastlex.node cimport Text


cdef bint is_among(Scanner p, int start, int end, Text names) noexcept nogil
