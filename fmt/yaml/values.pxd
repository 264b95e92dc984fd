from fastlex.node cimport Node


cdef bint same_flow_value(Node old, Node new) noexcept nogil
cdef bint same_block_value(Node old, Node new) noexcept nogil
