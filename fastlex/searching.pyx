"""Two searches that every file goes through, and that `bytes` has no quick method for."""

from libc.string cimport memcmp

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
