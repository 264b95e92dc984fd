"""The text that a renderer has written."""

from libc.stdlib cimport realloc
from libc.string cimport memcmp, memcpy, memset

from fastlex.words cimport READ_AHEAD, can_read_ahead

cdef enum:
    FIRST_CAPACITY = 4096
    FEW_LINES = 256  # bytes

cdef enum Health:
    WRITING
    DIFFERENT  # from the expected text
    EXHAUSTED  # of memory

cdef struct Output:
    char* text
    size_t size
    size_t capacity
    Health health
    const char* expected  # if not null, lines that match this text are counted and not kept
    size_t expected_size
    size_t matched


cdef inline void write(Output* output, const char* text, int length) noexcept nogil:
    """Append text to the output.

    A copy of fixed size is two instructions. What follows will overwrite its surplus.
    """
    if not reserve(output, length):
        return
    cdef char* target = output.text + output.size
    output.size += length
    if length <= READ_AHEAD and can_read_ahead(text):
        memcpy(target, text, READ_AHEAD)
    else:
        memcpy(target, text, length)

cdef inline void repeat(Output* output, char character, int count) noexcept nogil:
    if not reserve(output, max(count, 0)):
        return
    cdef char* target = output.text + output.size
    output.size += max(count, 0)
    memset(target, character, READ_AHEAD)
    if count > READ_AHEAD:
        memset(target, character, count)

cdef inline void trim(Output* output) noexcept nogil:
    while output.size and output.text[output.size - 1] in b" \t":
        output.size -= 1

cdef inline void end_line(Output* output) noexcept nogil:
    repeat(output, c"\n", 1)
    if output.expected and output.size >= FEW_LINES:
        drop_if_expected(output)

cdef inline void drop_if_expected(Output* output) noexcept nogil:
    cdef size_t comparable = min(output.size, output.expected_size - output.matched)
    if comparable and memcmp(output.text, output.expected + output.matched, comparable):
        output.health = max(output.health, DIFFERENT)
    elif comparable == output.size:
        output.matched += output.size
        output.size = 0

cdef inline bint reserve(Output* output, size_t length) noexcept nogil:
    return output.size + length + READ_AHEAD <= output.capacity or grow(output, length)

cdef inline bint grow(Output* output, size_t length) noexcept nogil:
    cdef size_t capacity = 2 * (output.size + length) + FIRST_CAPACITY
    cdef char* text = <char*>realloc(output.text, capacity)
    if not text:
        output.health = EXHAUSTED
        return False
    output.text = text
    output.capacity = capacity
    return True
