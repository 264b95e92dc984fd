from libc.string cimport memcmp, memset, strlen

from fastlex.arena cimport Arena, allocate
from fastlex.characters cimport ascii_lower
from fastlex.node cimport Node, NodeRecord, Text

# Every language numbers its first tokens and kinds alike.
cdef enum:
    END_TOKEN
    WHITESPACE_TOKEN
    LINE_COMMENT_TOKEN
    BLOCK_COMMENT_TOKEN
    INVALID_TOKEN

cdef enum:
    ABSENT_KIND
    ERROR_KIND
    COMMENT_KIND

cdef Text TOO_DEEP  # in place of a rule, for a report that a parser gave up at one of its limits

cdef struct Leaf:
    int kind
    int end  # it starts where the leaf before it ends

cdef struct Report:
    int start
    int end
    bint blocking
    Text rule
    Text message
    Text detail
    int detail_length


cdef class Tree:
    cdef readonly bytes source
    cdef readonly str language
    cdef readonly str dialect
    cdef public dict seams  # by the address of a node, where another tree is joined to this one
    cdef const unsigned char* data
    cdef int size
    cdef Node root
    cdef Arena arena
    cdef Leaf* leaves
    cdef int leaf_count
    cdef int leaf_capacity
    cdef Report* reports
    cdef int report_count
    cdef int report_capacity

    cdef bint grow_leaves(self) noexcept nogil
    cdef void add_report(self, Report report) noexcept nogil

    cdef inline int byte(self, int position) noexcept nogil:
        return self.data[position] if 0 <= position < self.size else 0

    cdef inline bint has_text(self, int position, Text text) noexcept nogil:
        cdef int length = strlen(text)
        if not 0 <= position <= self.size - length:
            return False
        return memcmp(self.data + position, text, length) == 0

    cdef inline bint has_text_in_any_case(self, int position, Text lowercase) noexcept nogil:
        while lowercase[0] and ascii_lower(self.byte(position)) == lowercase[0]:
            position += 1
            lowercase += 1
        return not lowercase[0]

    cdef inline int leaf_kind(self, int index) noexcept nogil:
        return self.leaves[index].kind if 0 <= index < self.leaf_count else END_TOKEN

    cdef inline int leaf_start(self, int index) noexcept nogil:
        return self.leaf_end(index - 1)

    cdef inline int leaf_end(self, int index) noexcept nogil:
        if index < 0:
            return 0
        return self.leaves[index].end if index < self.leaf_count else self.size

    cdef inline int leaf_at(self, int position) noexcept nogil:
        cdef int low = 0, high = self.leaf_count, middle
        while low < high:
            middle = (low + high) >> 1
            if self.leaves[middle].end <= position:
                low = middle + 1
            else:
                high = middle
        return low

    cdef inline void add_leaf(self, int kind, int end) noexcept nogil:
        if self.leaf_count < self.leaf_capacity or self.grow_leaves():
            self.leaves[self.leaf_count] = Leaf(kind, end)
            self.leaf_count += 1

    cdef inline Node new_node(self, int kind, int start, int end) noexcept nogil:
        cdef Node node = <Node>allocate(&self.arena, sizeof(NodeRecord))
        if node:
            memset(node, 0, sizeof(NodeRecord))
            node.kind = kind
            node.start = start
            node.end = end
            node.text = <Text>self.data + start
            node.length = end - start
        return node
