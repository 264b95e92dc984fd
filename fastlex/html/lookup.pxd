from fastlex.node cimport Node, Text


cdef int element_traits(Node name) noexcept nogil
cdef int unprefixed_traits(Node name) noexcept nogil
cdef int component_traits(Node name) noexcept nogil
cdef int ending_between(Node open_name, Node new_name) noexcept nogil
cdef bint is_standard_attribute(Node element_name, Node name) noexcept nogil
cdef bint is_event_handler(Node name) noexcept nogil
cdef bint is_named(Node name, Text lowercase) noexcept nogil
cdef bint same_name(Node one, Node other) noexcept nogil
cdef int record_components(str names, int traits) except -1
