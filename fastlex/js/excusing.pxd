from fastlex.tree cimport Tree


cdef bint has_errors_since(Tree tree, int first_report) noexcept nogil
cdef void excuse_errors_since(Tree tree, int first_report) noexcept nogil
