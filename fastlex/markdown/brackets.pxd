from fastlex.markdown.inlines cimport Inlines
from fastlex.markdown.scanner cimport Scanner


cdef int open_bracket(Scanner p, Inlines* state, int start) noexcept nogil
cdef int close_bracket(Scanner p, Inlines* state, int position) noexcept nogil
