from fastlex.node cimport Text
from fastlex.tree cimport Tree

cdef struct Outline:
    int terminator
    int end
    int text_end
    int code_end
    int priority
    Text problem
    int problem_start
    bint too_deep


cdef Outline outline_statement(Tree tree, int start) noexcept nogil
