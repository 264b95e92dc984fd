from fastlex.markdown.scanner cimport Scanner
from fastlex.node cimport Node

cdef struct Stack:
    char* items
    int count
    int capacity

# A node in a block's text, before it has a parent. `Text` fills the rest of its inner range.
cdef struct Span:
    Node node
    int inner_start
    int inner_end
    int depth  # of the spans in it, as far as that shows before they are sorted


cdef void* push_item(Scanner p, Stack* stack, size_t size) noexcept nogil
cdef Node add_span(
    Scanner p, Stack* spans, int kind, int start, int end, int inner_start=*, int inner_end=*
) noexcept nogil
cdef void nest_spans(Scanner p, Stack* spans, Node block, int start, int end) noexcept nogil
