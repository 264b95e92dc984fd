from fastlex.arena cimport Arena
from fastlex.node cimport Node
from fmt.layout.doc cimport Doc

cdef struct Series:
    void* printer  # an ItemPrinter, which its maker keeps alive
    Node next_item
    bint has_begun
    Arena checkpoint  # the documents that were there before its first item


cdef class ItemPrinter:
    cdef Doc print_item(self, Node node) noexcept nogil
    cdef Doc print_all(self, Node first) noexcept nogil
    cdef Doc print_series(self, Node first) noexcept nogil


cdef Doc take_item(Series* series, bint may_free) noexcept nogil
