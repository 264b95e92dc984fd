from libc.stdint cimport uintptr_t

cdef struct Entry:
    uintptr_t first
    uintptr_t second
    uintptr_t value


cdef class Table:
    cdef Entry* entries
    cdef size_t capacity
    cdef size_t count
    cdef readonly bint exhausted

    cdef Entry* slot(self, uintptr_t first, uintptr_t second) noexcept nogil
    cdef bint grow(self) noexcept nogil
    cdef void put(self, uintptr_t first, uintptr_t second, uintptr_t value) noexcept nogil

    cdef inline uintptr_t get(self, uintptr_t first, uintptr_t second) noexcept nogil:
        return self.slot(first, second).value
