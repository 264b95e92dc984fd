from fastlex.node cimport Node
from fastlex.tree cimport Tree
from fmt.layout.doc cimport Doc
from fmt.style cimport Style

cdef Doc in_lowercase(Node node) noexcept nogil
cdef Doc print_property(Node node, bint keeps_case) noexcept nogil
cdef Doc print_number(Node node) noexcept nogil
cdef Doc print_string(Style style, Node node) noexcept nogil
cdef Doc print_string_lines(Style style, Node node) noexcept nogil
cdef Doc print_url(Node node) noexcept nogil
cdef Doc print_feature_name(Tree tree, int start, int end) noexcept nogil
cdef Doc with_literal_lines(Doc doc) noexcept nogil
