from libc.string cimport memcmp, strlen

from fastlex.node cimport Node, Text
from fastlex.tree cimport Tree

cdef enum:
    DEFAULT_GOAL = 0
    MAX_NESTING = 500
    BRACKET_SORTS = 4
    MAX_RECURSION = 5 * MAX_NESTING

cdef struct Checkpoint:
    int token
    int token_start
    int token_end
    int previous_end
    bint newline_before
    Text token_problem
    bint failed
    int leaf_count
    int previous_leaf_count
    int report_count


cdef class Cursor:
    cdef readonly Tree tree
    cdef const unsigned char* data
    cdef int size
    cdef bytearray private_copy
    cdef int token
    cdef int token_start
    cdef int token_end
    cdef int previous_end
    cdef int previous_leaf_count
    cdef bint newline_before
    cdef Text token_problem
    cdef bint failed
    cdef bint gave_up
    cdef int[BRACKET_SORTS] nesting
    cdef int recursion

    cdef void scan(self, int goal) noexcept nogil
    cdef void rescan(self, int goal) noexcept nogil
    cdef Checkpoint checkpoint(self) noexcept nogil
    cdef void rewind(self, Checkpoint checkpoint) noexcept nogil
    cdef void fail(self, Text message, Text detail=*) noexcept nogil
    cdef void fail_as(self, Text rule, Text message) noexcept nogil
    cdef void fail_at(self, int start, int end, Text message, Text detail=*) noexcept nogil
    cdef void error(self, int start, int end, Text rule, Text message, Node detail=*) noexcept nogil
    cdef void early_error(
        self, int start, int end, Text rule, Text message, Node detail=*
    ) noexcept nogil
    cdef bint resume(self) noexcept nogil
    cdef void refuse_nesting(self) noexcept nogil
    cdef void give_up(self, Text message) noexcept nogil
    cdef Node finish_chain(self, Node first, Node last) noexcept nogil
    cdef int copy_source(self) except -1
    cdef void stop_at(self, int end) noexcept nogil
    cdef void skip_to(self, int leaf, int position) noexcept nogil
    cdef void complete(self, Node root) noexcept nogil

    cdef inline void next_as(self, int goal) noexcept nogil:
        if self.token:
            self.tree.add_leaf(self.token, self.token_end)
            self.previous_end = self.token_end
            self.previous_leaf_count = self.tree.leaf_count
            self.scan(goal)

    cdef inline void next(self) noexcept nogil:
        self.next_as(DEFAULT_GOAL)

    cdef inline bint at(self, int token) noexcept nogil:
        return self.token == token

    cdef inline bint at_text(self, Text word) noexcept nogil:
        if not self.token or <size_t>(self.token_end - self.token_start) != strlen(word):
            return False
        return memcmp(self.data + self.token_start, word, strlen(word)) == 0

    cdef inline bint before(self, int token) noexcept nogil:
        return self.token != token and self.token != 0

    cdef inline bint eat(self, int token) noexcept nogil:
        if self.token != token:
            return False
        self.next()
        return True

    cdef inline bint touches_previous(self) noexcept nogil:
        return self.token_start == self.previous_end

    cdef inline Node start(self, int kind) noexcept nogil:
        return self.tree.new_node(kind, self.token_start, self.token_end)

    cdef inline Node start_at(self, int kind, int start) noexcept nogil:
        return self.tree.new_node(kind, start, start)

    cdef inline Node finish(self, Node node) noexcept nogil:
        if node:
            node.end = max(node.start, self.previous_end)
        return node

    cdef inline Node leaf(self, int kind) noexcept nogil:
        cdef Node node = self.start(kind)
        self.next()
        return node

    cdef inline void enter(self, int sort) noexcept nogil:
        self.nesting[sort] += 1
        if self.nesting[sort] > MAX_NESTING:
            self.refuse_nesting()

    cdef inline void leave(self, int sort) noexcept nogil:
        self.nesting[sort] -= 1

    cdef inline void descend(self) noexcept nogil:
        self.recursion += 1
        if self.recursion > MAX_RECURSION:
            self.give_up("Nesting is deeper than 2,500 levels, counting those with no bracket")

    cdef inline Node ascend(self, Node node) noexcept nogil:
        self.recursion -= 1
        return node
