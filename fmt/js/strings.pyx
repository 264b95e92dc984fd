"""What a string says."""

from libc.string cimport memcmp, strlen

from fastlex.js.kinds cimport Kind


cdef bint string_spells(Node node, Text word) noexcept nogil:
    if not node or node.kind != Kind.StringLiteral or <size_t>node.length != strlen(word) + 2:
        return False
    return memcmp(node.text + 1, word, strlen(word)) == 0
