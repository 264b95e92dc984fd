from libc.stdint cimport uint64_t

from fastlex.node cimport Text
from fastlex.words cimport WORD_SIZE, can_read_ahead, first_bytes, in_each_byte, word_at


cdef int unicode_width(Text text, int length) noexcept nogil


cdef inline uint64_t unusual_bytes(uint64_t word) noexcept nogil:
    """A mask that is not zero if any byte is a control character, or beyond ASCII."""
    return ((word - in_each_byte(c" ")) | word) & in_each_byte(0x80)

cdef inline uint64_t unusual_among(Text text, int count) noexcept nogil:
    cdef uint64_t mask = first_bytes(count)
    return unusual_bytes(word_at(text) & mask | in_each_byte(c" ") & ~mask)

cdef inline int display_width(Text text, int length) noexcept nogil:
    cdef uint64_t unusual = 0
    cdef int index = 0
    while length - index > 2 * WORD_SIZE:
        unusual |= unusual_bytes(word_at(text + index))
        index += WORD_SIZE
    if can_read_ahead(text + index):
        unusual |= unusual_among(text + index, length - index)
        unusual |= unusual_among(text + index + WORD_SIZE, length - index - WORD_SIZE)
    else:
        for index in range(index, length):
            unusual |= <signed char>text[index] < c" "
    return unicode_width(text, length) if unusual else length
