from fastlex.node cimport Node


cdef int traits_of(Node name) noexcept nogil
