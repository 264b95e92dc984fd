from fastlex.node cimport Node


cdef bint same_decimal(Node old, Node new) noexcept nogil
