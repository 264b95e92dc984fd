from fastlex.node cimport Node
from fastlex.tree cimport Tree


cdef class Token:
    cdef readonly Tree tree
    cdef int index


cdef class SyntaxNode:
    cdef readonly Tree tree
    cdef Node node


cdef SyntaxNode view(Tree tree, Node node)
cpdef list tokens_between(Tree tree, int start, int end)
