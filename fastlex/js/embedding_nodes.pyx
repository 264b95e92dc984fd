"""Lists the few templates that hold another language, so that Python need not see the others."""

from libc.string cimport memchr

from fastlex.js.embedded cimport note_language
from fastlex.node cimport Node
from fastlex.tree cimport Tree
from fastlex.view cimport next_in_walk, view

# In `Language`'s order
LANGUAGE_NAMES = ("", "html", "css", "graphql", "markdown", "domex", "angular")


def embedding_templates(Tree tree not None):
    """List the templates that hold another language, entering only nodes that hold a backtick."""
    cdef Node node = next_in_walk(tree.root, tree.root, True)
    cdef int language, searched_from = 0, backtick = -1
    found = []
    while node:
        if not searched_from <= node.start <= backtick:
            searched_from, backtick = node.start, next_backtick(tree, node.start)
        language = note_language(tree, node)
        if language:
            found.append((view(tree, node), LANGUAGE_NAMES[language]))
        node = next_in_walk(node, tree.root, backtick < node.end)
    return found


cdef inline int next_backtick(Tree tree, int position) noexcept nogil:
    cdef const void* found = memchr(tree.data + position, c"`", tree.size - position)
    return <const unsigned char*>found - tree.data if found else tree.size
