from fastlex.node cimport Node
from fastlex.tree cimport Tree
from lint.js.table cimport Table

cdef enum:
    UNREACHABLE = 0
    BEFORE_SUPER = 1
    AFTER_SUPER = 2

cdef enum:
    START
    END
    BREAK
    CONTINUE


cdef class Flow:
    cdef Tree tree
    cdef Table states
    cdef bint has_dead_code

    cdef void note(self, Node node, int point, int state) noexcept nogil
    cdef int state_at(self, Node node, int point) noexcept nogil
