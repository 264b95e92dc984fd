"""A node of the tree, and the accessors that `node.callee` and the like are lowered to.

Children form a list in source order, each labelled with its field. Every accessor accepts the null
node, so `node.init.callee.kind` is safe whatever `node` is.
"""

from libc.stdint cimport uint8_t, uint16_t, uint32_t, uint64_t
from libc.string cimport memcmp, strlen

ctypedef const char* Text
ctypedef NodeRecord* Node
ctypedef NodeRecord* Nodes

cdef struct NodeRecord:
    uint16_t kind
    uint8_t field
    uint8_t operator  # a comment has none, and keeps its `place` here
    uint32_t field_filter  # bit `field % 32` is set if a child may have that field
    uint64_t flags
    int start
    int end
    int length
    int depth
    Text text
    NodeRecord* parent
    NodeRecord* first_child
    NodeRecord* next_sibling
    NodeRecord* before  # the previous sibling, or the last one for the first
    NodeRecord* comments
    Text printed

cdef extern from *:
    const Node NO_NODE "NULL"


cdef inline int node_kind(Node node) noexcept nogil:
    return node.kind if node else 0

cdef inline int node_field(Node node) noexcept nogil:
    return node.field if node else 0

cdef inline int node_operator(Node node) noexcept nogil:
    return node.operator if node else 0

cdef inline int node_place(Node comment) noexcept nogil:
    return node_operator(comment)

cdef inline int node_start(Node node) noexcept nogil:
    return node.start if node else 0

cdef inline int node_end(Node node) noexcept nogil:
    return node.end if node else 0

cdef inline int node_length(Node node) noexcept nogil:
    return node.length if node else 0

cdef inline int node_depth(Node node) noexcept nogil:
    return node.depth if node else 0

cdef inline Text node_printed(Node node) noexcept nogil:
    return node.printed if node else NULL

cdef inline Node node_parent(Node node) noexcept nogil:
    return node.parent if node else NULL

cdef inline Node node_comments(Node node) noexcept nogil:
    return node.comments if node else NULL

cdef inline Node node_first_child(Node node) noexcept nogil:
    return node.first_child if node else NULL

cdef inline Node node_last_child(Node node) noexcept nogil:
    return node.first_child.before if node and node.first_child else NULL

cdef inline Node node_next_sibling(Node node) noexcept nogil:
    return node.next_sibling if node else NULL

cdef inline Node node_previous_sibling(Node node) noexcept nogil:
    return node.before if node and node.before and node.before.next_sibling else NULL

cdef inline Node node_next(Node node) noexcept nogil:
    cdef Node sibling = node_next_sibling(node)
    return sibling if sibling and sibling.field == node.field else NULL

cdef inline Node node_previous(Node node) noexcept nogil:
    cdef Node sibling = node_previous_sibling(node)
    return sibling if sibling and sibling.field == node.field else NULL

cdef inline Node node_child(Node node, int field) noexcept nogil:
    if not node or not node.field_filter & (1U << (field & 31)):
        return NULL
    cdef Node child = node.first_child
    while child and child.field != field:
        child = child.next_sibling
    return child

cdef inline bint node_flag(Node node, int bit) noexcept nogil:
    return node != NULL and node.flags >> bit & 1


cdef inline void set_node_kind(Node node, int kind) noexcept nogil:
    if node:
        node.kind = kind

cdef inline void set_node_field(Node node, int field) noexcept nogil:
    if node:
        node.field = field
        if node.parent:
            node.parent.field_filter |= 1U << (field & 31)

cdef inline void set_node_operator(Node node, int operator) noexcept nogil:
    if node:
        node.operator = operator

cdef inline void set_node_place(Node comment, int place) noexcept nogil:
    set_node_operator(comment, place)

cdef inline void set_node_start(Node node, int start) noexcept nogil:
    if node:
        node.start = start

cdef inline void set_node_end(Node node, int end) noexcept nogil:
    if node:
        node.end = end

cdef inline void set_node_parent(Node node, Node parent) noexcept nogil:
    if node:
        node.parent = parent

cdef inline void set_node_depth(Node node, int depth) noexcept nogil:
    if node:
        node.depth = depth

cdef inline void set_node_printed(Node node, Text printed) noexcept nogil:
    if node:
        node.printed = printed

cdef inline void set_node_flag(Node node, int bit, bint value) noexcept nogil:
    if node:
        node.flags = node.flags & ~(1ULL << bit) | (<uint64_t>(value != 0) << bit)

cdef inline void link_last(Node* first, Node node) noexcept nogil:
    node.next_sibling = NULL
    if first[0]:
        node.before = first[0].before
        node.before.next_sibling = node
    else:
        first[0] = node
    first[0].before = node

cdef inline void attach(Node node, int field, Node child) noexcept nogil:
    if node and child:
        child.parent = node
        set_node_field(child, field)
        link_last(&node.first_child, child)
        if child.depth >= node.depth:
            node.depth = child.depth + 1

cdef inline void attach_comment(Node node, Node comment) noexcept nogil:
    if node and comment:
        comment.parent = node
        link_last(&node.comments, comment)

cdef inline Node detach(Node node) noexcept nogil:
    if not node or not node.parent:
        return node
    cdef Node parent = node.parent
    cdef Node after = node.next_sibling if node.next_sibling else parent.first_child
    after.before = node.before
    if parent.first_child == node:
        parent.first_child = node.next_sibling
    else:
        node.before.next_sibling = node.next_sibling
    node.parent = node.next_sibling = node.before = NULL
    return node


cdef inline int count_nodes(Nodes first) noexcept nogil:
    cdef int count = 0
    while first:
        count += 1
        first = node_next(first)
    return count

cdef inline Node nth_node(Nodes first, int index) noexcept nogil:
    cdef Node node = first
    if index >= 0:
        while node and index:
            node = node_next(node)
            index -= 1
        return node
    if not first:
        return NULL
    node = first.before
    while node.field != first.field:
        node = node.before
    while node and index < -1:
        node = node_previous(node)
        index += 1
    return node


cdef inline int byte_of(Node node, int index) noexcept nogil:
    return <unsigned char>node.text[index] if node and 0 <= index < node.length else 0

cdef inline bint spells(Node node, Text word) noexcept nogil:
    if not node or <size_t>node.length != strlen(word):
        return False
    return memcmp(node.text, word, strlen(word)) == 0

cdef inline bint slice_spells(Node node, int start, int end, Text word) noexcept nogil:
    if not node or start < 0 or end > node.length or <size_t>(end - start) != strlen(word):
        return False
    return memcmp(node.text + start, word, strlen(word)) == 0

cdef inline bint same_text(Node one, Node other) noexcept nogil:
    if not one or not other or one.length != other.length:
        return False
    return memcmp(one.text, other.text, one.length) == 0
