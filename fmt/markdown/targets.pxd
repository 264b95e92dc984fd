from fastlex.node cimport Node
from fmt.layout.doc cimport Doc
from fmt.markdown.printer cimport Printer


cdef Doc print_destination(Printer p, Node destination) noexcept nogil
cdef Doc print_title(Printer p, Node title) noexcept nogil
cdef Doc print_info(Printer p, Node info) noexcept nogil
