"""Spans are found in no useful order, each when it closes. This makes a tree of them."""

from libc.stdlib cimport qsort
from libc.string cimport memcpy

from fastlex.arena cimport allocate
from fastlex.cursor cimport MAX_NESTING
from fastlex.markdown.fields cimport attach_child, attach_part
from fastlex.markdown.kinds cimport Kind

cdef enum:
    MOST_PARTS = 2


cdef void* push_item(Scanner p, Stack* stack, size_t size) noexcept nogil:
    """Make room for one more item of a size. Return it, or null if memory has run out."""
    cdef char* items
    if stack.count == stack.capacity:
        items = <char*>allocate(&p.tree.arena, (2 * stack.capacity + 16) * size)
        if not items:
            return NULL
        if stack.count:
            memcpy(items, stack.items, stack.count * size)
        stack.items, stack.capacity = items, 2 * stack.capacity + 16
    stack.count += 1
    return stack.items + (stack.count - 1) * size


cdef Node add_span(
    Scanner p, Stack* spans, int kind, int start, int end, int inner_start=0, int inner_end=0
) noexcept nogil:
    cdef Node node = p.tree.new_node(kind, start, end)
    cdef int depth = depth_within(spans, start, end) + 1 if inner_end else 0
    if depth > MAX_NESTING:
        p.refuse_depth(node)
    cdef Span* span = <Span*>push_item(p, spans, sizeof(Span)) if node else NULL
    if span:
        span[0] = Span(node, inner_start, inner_end, depth)
    return node


cdef inline int depth_within(Stack* spans, int start, int end) noexcept nogil:
    """The depth of the last span, if it lies in a range. A link's parts may follow it."""
    cdef Span* items = <Span*>spans.items
    cdef int index
    for index in range(spans.count - 1, max(spans.count - 1 - MOST_PARTS, 0) - 1, -1):
        if items[index].depth:
            return items[index].depth if start < items[index].node.start < end else 0
    return 0


cdef void nest_spans(Scanner p, Stack* spans, Node block, int start, int end) noexcept nogil:
    """Give a block its children, and empty the stack."""
    cdef Span* items = <Span*>spans.items
    cdef int index
    for index in range(1, spans.count):
        if items[index].node.start < items[index - 1].node.start:
            qsort(items, spans.count, sizeof(Span), compare_starts)
            break
    adopt_spans(p, spans, 0, Span(block, start, end, 0), 0)
    spans.count = 0


cdef int compare_starts(const void* one, const void* other) noexcept nogil:
    return (<Span*>one).node.start - (<Span*>other).node.start


cdef int adopt_spans(Scanner p, Stack* spans, int index, Span owner, int depth) noexcept nogil:
    """Attach the spans inside the owner, from an index on. Return the index of the next one."""
    cdef Span* items = <Span*>spans.items
    cdef Span span
    cdef int position = owner.inner_start
    if depth > MAX_NESTING:
        p.refuse_depth(owner.node)
        return spans.count
    while index < spans.count and items[index].node.start < owner.inner_end:
        span = items[index]
        index += 1
        add_text_between(p, owner.node, position, span.node.start)
        if span.inner_end:
            index = adopt_spans(p, spans, index, span, depth + 1)
        attach_child(owner.node, span.node)
        position = span.node.end
    add_text_between(p, owner.node, position, owner.inner_end)
    while depth and index < spans.count and items[index].node.start < owner.node.end:
        attach_part(owner.node, items[index].node)
        index += 1
    return index


cdef inline void add_text_between(Scanner p, Node owner, int start, int end) noexcept nogil:
    if start < end:
        attach_child(owner, p.tree.new_node(Kind.Text, start, end))
