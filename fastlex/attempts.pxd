from fastlex.tree cimport Tree


cdef class Attempts:
    cdef unsigned char* failures

    cdef bint has_failed(self, int position, int sort) noexcept nogil
    cdef void record_failure(self, int position, int sort) noexcept nogil
