from fastlex.node cimport Node, Text
from fmt.layout.doc cimport Doc


cdef Doc print_lowercase(Node node) noexcept nogil
cdef Doc print_number(Node node) noexcept nogil
cdef bint is_plain_number(Node node) noexcept nogil
cdef bint is_canonical_number(Text text, int length) noexcept nogil
cdef bint is_spelled_plainly(Node node) noexcept nogil
