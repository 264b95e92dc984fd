from fastlex.node cimport Node


cdef bint same_magnitude(Node old, Node new) noexcept nogil
