from fastlex.node cimport Node


cdef int line_breaks_until(Node first, Node last) noexcept nogil
cdef void forget_digests() noexcept nogil
cdef bint is_digest_known(int digest) noexcept nogil
