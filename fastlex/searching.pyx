"""Searches that every file goes through, and that `bytes` has no quick method for."""

from libc.string cimport memcmp

from fastlex.words cimport WORD_SIZE, in_each_byte, word_at

cdef enum:
    BLOCK = 64


def has_run(bytes text not None, unsigned char byte, int length):
    cdef const unsigned char* data = text
    cdef Py_ssize_t size = len(text), position = length - 1, start
    while position < size:  # the last byte of the earliest run that is still possible
        if data[position] != byte:
            position += length
            continue
        start = position
        while start > position - length and data[start] == byte:
            start -= 1
        if start == position - length:
            return True
        position = start + length
    return False


def shared_length(bytes one not None, bytes other not None):
    cdef const char* first = one
    cdef const char* second = other
    cdef Py_ssize_t size = min(len(one), len(other)), same = 0
    while same + BLOCK <= size and memcmp(first + same, second + same, BLOCK) == 0:
        same += BLOCK
    while same < size and first[same] == second[same]:
        same += 1
    return same


def count_byte(bytes text not None, unsigned char byte, Py_ssize_t end):
    cdef const unsigned char* data = text
    cdef Py_ssize_t position, count = 0
    for position in range(min(end, len(text))):
        count += data[position] == byte
    return count


def is_utf8(bytes text not None):
    cdef const unsigned char* data = text
    cdef Py_ssize_t size = len(text), position = 0
    cdef int length = 1
    while length and position < size:
        while position + WORD_SIZE < size and not word_at(data + position) & in_each_byte(0x80):
            position += WORD_SIZE
        length = character_length(data + position)
        position += length
    return length > 0


cdef inline int character_length(const unsigned char* data) noexcept:
    """How many bytes the first character has, or zero if it is malformed.

    This follows table 3-7 of the Unicode Standard. A NUL must end the text.
    """
    cdef unsigned char lead = data[0]
    if lead < 0x80:
        return 1
    cdef int length = 2 + (lead >= 0xE0) + (lead >= 0xF0), index
    cdef unsigned char lowest = 0xA0 if lead == 0xE0 else 0x90 if lead == 0xF0 else 0x80
    cdef unsigned char highest = 0x9F if lead == 0xED else 0x8F if lead == 0xF4 else 0xBF
    if not (0xC2 <= lead <= 0xF4 and lowest <= data[1] <= highest):
        return 0
    for index in range(2, length):
        if not 0x80 <= data[index] <= 0xBF:
            return 0
    return length
