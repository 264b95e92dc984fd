"""Lists the few templates that hold another language, so that Python need not see the others."""

from fastlex.js.embedded cimport note_language
from fastlex.node cimport Node
from fastlex.tree cimport Tree
from fastlex.view cimport next_in_walk, view

LANGUAGE_NAMES = ("", "html", "css", "graphql", "markdown")  # in the order of `Language`


def embedding_templates(Tree tree not None):
    cdef Node node = next_in_walk(tree.root, tree.root, True)
    cdef int language
    found = []
    while node:
        language = note_language(tree, node)
        if language:
            found.append((view(tree, node), LANGUAGE_NAMES[language]))
        node = next_in_walk(node, tree.root, True)
    return found
