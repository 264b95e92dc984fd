from fastlex.node cimport Node

cdef enum Script:
    SPACED  # any that is not below
    KOREAN
    CHINESE_OR_JAPANESE
    WIDE_PUNCTUATION


cdef Script script_of(int code) noexcept nogil
cdef bint is_word_character(int code) noexcept nogil
cdef bint is_unspaced_gap(const unsigned char* text, Node node, int start, int end) noexcept nogil
