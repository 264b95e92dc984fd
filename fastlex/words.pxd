"""Reads text eight bytes at a time. A loop over a few bytes mostly costs its mispredicted end."""

from libc.stdint cimport uint64_t, uintptr_t
from libc.string cimport memcpy

cdef extern from *:
    """
    #ifdef EXACT_ARENAS  /* a sanitizer would take the reading ahead for an overrun */
    #define READS_AHEAD 0
    #else
    #define READS_AHEAD 1
    #endif
    """
    const bint READS_AHEAD

cdef enum:
    WORD_SIZE = 8
    READ_AHEAD = 32
    SMALLEST_PAGE = 4096


cdef inline bint can_read_ahead(const void* start) noexcept nogil:
    """Whether `READ_AHEAD` bytes are safe to load, as they lie on the page of a valid one."""
    return READS_AHEAD and <uintptr_t>start % SMALLEST_PAGE <= SMALLEST_PAGE - READ_AHEAD

cdef inline uint64_t word_at(const void* start) noexcept nogil:
    cdef uint64_t word
    memcpy(&word, start, WORD_SIZE)
    return word

cdef inline uint64_t in_each_byte(unsigned char byte) noexcept nogil:
    return byte * 0x0101010101010101ULL

cdef inline uint64_t first_bytes(int count) noexcept nogil:
    """A mask for up to eight bytes of a word, in either byte order."""
    cdef const char* ones_then_zeros = b"\xff\xff\xff\xff\xff\xff\xff\xff\0\0\0\0\0\0\0\0"
    return word_at(ones_then_zeros + WORD_SIZE - min(max(count, 0), <int>WORD_SIZE))
