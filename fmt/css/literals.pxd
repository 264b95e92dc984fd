from fastlex.node cimport Node

cdef bint same_letters(Node old, Node new) noexcept nogil
cdef bint same_number(Node old, Node new) noexcept nogil
cdef bint same_string(Node old, Node new) noexcept nogil
cdef bint same_url(Node old, Node new) noexcept nogil
