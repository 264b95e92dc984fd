from fastlex.node cimport Node, Text
from fmt.layout.doc cimport Doc


cdef Doc print_string(Node node, bint prefer_single) noexcept nogil
cdef Doc print_attribute_string(Node node, bint prefer_single) noexcept nogil
cdef Doc print_directive(Node node, bint prefer_single) noexcept nogil
cdef Doc print_unquoted(Node node) noexcept nogil
cdef bint holds_identifier(Node node) noexcept nogil
cdef bint holds_plain_number(Node node) noexcept nogil
cdef bint same_string(Node one, Node other, bint in_attribute) noexcept nogil
cdef Doc print_in_quotes(Node node, int quote) noexcept nogil
