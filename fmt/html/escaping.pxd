from fastlex.node cimport Node
from fmt.layout.doc cimport Doc


cdef Doc lowercase_of(Node name) noexcept nogil
cdef int count_quotes(Node value, int quote) noexcept nogil
cdef Doc quoted_with(Doc doc, int quote) noexcept nogil
