from fastlex.markdown.scanner cimport Scanner
from fastlex.node cimport Node


cdef void complete_document(Scanner p, Node root) noexcept nogil
