from fastlex.node cimport Node
from fastlex.tree cimport Tree


cdef class Token:
    cdef readonly Tree tree
    cdef int index


cdef class SyntaxNode:
    cdef readonly Tree tree
    cdef Node node


cdef SyntaxNode view(Tree tree, Node node)
cdef int join(SyntaxNode host, str field, SyntaxNode guest) except -1
cpdef list tokens_between(Tree tree, int start, int end)


cdef inline Node next_in_walk(Node node, Node root, bint descend) noexcept nogil:
    """The next node under `root`, parents first. A loop over this needs no stack."""
    if descend and node.first_child:
        return node.first_child
    while node != root and not node.next_sibling:
        node = node.parent
    return node.next_sibling if node != root else NULL
