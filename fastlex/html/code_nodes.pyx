"""Lists the few nodes that hold code, so that Python need not look at the others."""

from fastlex.html.code cimport is_code
from fastlex.html.hooks cimport Syntax
from fastlex.html.kinds cimport Kind
from fastlex.node cimport Node
from fastlex.tree cimport Tree
from fastlex.view cimport next_in_walk, view


def nodes_with_code(Tree tree not None, Syntax syntax not None):
    cdef Node node = next_in_walk(tree.root, tree.root, True)
    found = []
    while node:
        if is_code(syntax, tree, node):
            found.append(view(tree, node))
        node = next_in_walk(node, tree.root, True)
    return found


def snippets_in(Tree tree not None, Syntax syntax not None):
    cdef Node node = tree.root
    found = []
    while node:
        if node.kind == Kind.HTMLSnippet:
            found.append((view(tree, node), syntax.snippet_form(tree, node), node.start, node.end))
        node = next_in_walk(node, tree.root, True)
    return found
