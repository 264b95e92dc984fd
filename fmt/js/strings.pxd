from fastlex.node cimport Node, Text


cdef bint string_spells(Node node, Text word) noexcept nogil
