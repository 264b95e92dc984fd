from fastlex.node cimport Node
from fmt.layout.doc cimport Doc


cdef Doc print_quoted_string(Node node) noexcept nogil
cdef Doc print_block_string(Node node, bint is_prose) noexcept nogil
