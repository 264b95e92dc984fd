from fastlex.node cimport Node
from fmt.layout.doc cimport Doc
from fmt.markdown.printer cimport Printer


cdef Doc print_table(Printer p, Node table) noexcept nogil
cdef int alignment_of(Node delimiter) noexcept nogil
