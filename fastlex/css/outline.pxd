from fastlex.css.scanner cimport Scanner
from fastlex.node cimport Text

cdef struct Outline:
    int terminator
    int end
    int text_end
    int code_end
    int priority
    Text problem
    int problem_start
    bint too_deep


cdef Outline outline_statement(Scanner scanner, int start) noexcept nogil
