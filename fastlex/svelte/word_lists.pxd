from fastlex.node cimport Node, Text


cdef bint is_listed(Node name, Text words) noexcept nogil
