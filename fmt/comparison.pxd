from fastlex.node cimport Node
from fastlex.tree cimport Tree

ctypedef bint (*IsLayout)(Node) noexcept nogil
ctypedef bint (*SameContent)(Node, Node) noexcept nogil


cdef object compare_trees(Tree before, Tree after, IsLayout is_layout, SameContent same_content)
