"""Tells Python which bytes of a block belong to the quotes and list items around it."""

from fastlex.markdown.characters cimport MASK
from fastlex.node cimport node_end, node_start
from fastlex.tree cimport Tree
from fastlex.view cimport SyntaxNode


def prefixes_in(SyntaxNode node not None):
    cdef Tree tree = node.tree
    cdef int position = node_start(node.node), end = node_end(node.node), start
    prefixes = []
    while position < end:
        start = position
        while position < end and is_prefix(tree, position):
            position += 1
        if position > start:
            columns = <unsigned char>tree.root.text[position - 1] - MASK
            prefixes.append((start, position, b" " * columns))
        position += 1
    return prefixes


cdef inline bint is_prefix(Tree tree, int position) noexcept:
    """Whether a byte belongs to a container's prefix.

    The second half of a CR LF is masked as well, but is the block's own.
    """
    return <unsigned char>tree.root.text[position] >= MASK and tree.data[position] != c"\n"
