"""What `fastlex.entry.trace` is lowered to."""

from libc.stdio cimport fprintf, stderr

from fastlex.node cimport Node, Text


cdef inline void trace_int(Text label, int value) noexcept nogil:
    fprintf(stderr, "%s = %d\n", label, value)

cdef inline void trace_bool(Text label, bint value) noexcept nogil:
    fprintf(stderr, "%s = %s\n", label, <Text>"True" if value else <Text>"False")

cdef inline void trace_text(Text label, Text value) noexcept nogil:
    fprintf(stderr, "%s = '%s'\n", label, value)

cdef inline void trace_node(Text label, Node node) noexcept nogil:
    if not node:
        fprintf(stderr, "%s = no node\n", label)
        return
    fprintf(stderr, "%s = node of kind %d at %d..%d", label, node.kind, node.start, node.end)
    fprintf(stderr, ", '%.*s'\n", node.length, node.text)
