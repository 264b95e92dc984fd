from fastlex.node cimport Node

cdef bint same_name(Node old, Node new, bint in_any_case) noexcept nogil
cdef bint same_string(Node old, Node new) noexcept nogil
cdef bint same_url(Node old, Node new) noexcept nogil
