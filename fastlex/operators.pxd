"""What Python's operators are lowered to, where C's would give another answer."""

from libc.string cimport strcmp


cdef inline int floor_remainder(int dividend, int divisor) noexcept nogil:
    cdef int remainder = dividend % divisor
    return remainder + divisor if remainder and (remainder < 0) != (divisor < 0) else remainder

cdef inline int floor_quotient(int dividend, int divisor) noexcept nogil:
    cdef int remainder = dividend % divisor
    return dividend // divisor - (remainder != 0 and (remainder < 0) != (divisor < 0))

cdef inline bint equal_strings(const char* one, const char* other) noexcept nogil:
    return strcmp(one, other) == 0
