from fastlex.node cimport Node, Text

cdef bint is_named(Node node, Text names) noexcept nogil
cdef bint has_prefix(Node node, Text prefix) noexcept nogil
cdef bint has_suffix(Node node, Text suffix) noexcept nogil
cdef bint has_any_of(Node node, Text characters) noexcept nogil
cdef bint is_at_word(Node node) noexcept nogil
cdef bint is_hole(Node node) noexcept nogil
cdef bint is_pseudo_with_hole(Node node) noexcept nogil
cdef bint is_interpolated(Node node) noexcept nogil
cdef bint is_spliced(Node number) noexcept nogil
cdef bint is_identifier(Node node) noexcept nogil
cdef bint is_hex_color(Node node) noexcept nogil
cdef bint has_unit(Node number) noexcept nogil
