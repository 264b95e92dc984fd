"""The state of control at the points of a tree."""

from libc.stdint cimport uintptr_t

from fastlex.view cimport SyntaxNode, next_in_walk, view

cdef enum:
    STATE_BITS = 2
    ANY_STATE = BEFORE_SUPER | AFTER_SUPER
    VISITED = 1 << 16


cdef class Flow:
    def __init__(self, Tree tree not None):
        self.tree = tree
        self.states = Table()

    cdef void note(self, Node node, int point, int state) noexcept nogil:
        cdef uintptr_t known = self.states.get(<uintptr_t>node, 0)
        self.states.put(<uintptr_t>node, 0, known | VISITED | state << point * STATE_BITS)
        self.has_dead_code |= point == START and state == UNREACHABLE

    cdef int state_at(self, Node node, int point) noexcept nogil:
        return self.states.get(<uintptr_t>node, 0) >> point * STATE_BITS & ANY_STATE

    def is_reachable(self, SyntaxNode node not None):
        return self.state_at(node.node, START) != UNREACHABLE

    def completes(self, SyntaxNode node not None):
        return self.state_at(node.node, END) != UNREACHABLE

    def unreachable(self):
        if self.states.exhausted:
            raise MemoryError
        cdef Node node = self.tree.root if self.has_dead_code else NULL
        found = []
        while node:
            if self.states.get(<uintptr_t>node, 0) and not self.state_at(node, START):
                found.append(view(self.tree, node))
            node = next_in_walk(node, self.tree.root, True)
        return found

    def super_called(self, SyntaxNode node not None, bint at_end=False):
        cdef int state = self.state_at(node.node, END if at_end else START)
        return {way == AFTER_SUPER for way in (BEFORE_SUPER, AFTER_SUPER) if state & way}
