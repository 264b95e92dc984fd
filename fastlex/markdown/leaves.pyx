"""Cuts the source into leaves. This is last, as only the tree knows which `*` is a marker."""

from fastlex.markdown.kinds cimport FIRST_WHOLE, LAST_WHOLE
from fastlex.markdown.tokens cimport Token
from fastlex.node cimport Text
from fastlex.tree cimport Tree


cdef void complete_document(Scanner p, Node root) noexcept nogil:
    if root:
        add_leaves_of(p.tree, root)
        root.text, root.length = <Text>p.text, p.size
    p.complete(root)


cdef void add_leaves_of(Tree tree, Node node) noexcept nogil:
    cdef Node child = node.first_child
    add_markers_up_to(tree, node.start)
    if FIRST_WHOLE <= node.kind <= LAST_WHOLE:
        node.text, node.length = <Text>tree.data + node.start, node.end - node.start
        if node.length:
            tree.add_leaf(Token.Text, node.end)
        return
    while child:
        add_leaves_of(tree, child)
        child = child.next_sibling
    add_markers_up_to(tree, node.end)


cdef void add_markers_up_to(Tree tree, int end) noexcept nogil:
    cdef int position = tree.leaf_start(tree.leaf_count)
    cdef bint is_space
    while position < end:
        is_space = tree.data[position] <= c" "
        while position < end and (tree.data[position] <= c" ") == is_space:
            position += 1
        tree.add_leaf(Token.Whitespace if is_space else Token.Marker, position)
