from fastlex.markdown.scanner cimport Scanner
from fastlex.markdown.spans cimport Stack

cdef enum:
    OPENS = 1
    CLOSES = 2


cdef int roles_of_run(int marker, int before, int after) noexcept nogil
cdef int add_run(Scanner p, Stack* runs, int start, int text_start) noexcept nogil
cdef void pair_runs(Scanner p, Stack* runs, int first, Stack* spans) noexcept nogil
