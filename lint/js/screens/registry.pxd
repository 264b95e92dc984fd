cdef void forget_digests() noexcept nogil
cdef bint is_digest_known(int digest) noexcept nogil
