from fastlex.node cimport Node
from fmt.layout.doc cimport Doc


cdef Doc print_regexp(Node node) noexcept nogil
cdef int regexp_pattern_width(Node node) noexcept nogil
cdef bint same_number(Node one, Node other) noexcept nogil
