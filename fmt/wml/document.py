# compiled
"""Prints a whole module."""

from fastlex.entry import entry_point
from fastlex.tree import Tree
from fmt.doc import Doc
from fmt.render import render
from fmt.style import Style
from fmt.wml.comments import place_comments
from fmt.wml.printer import Printer, print_node


@entry_point
def print_tree(tree: Tree, style: Style) -> bytes:
    return render(_print_document(Printer(tree, style)), style)


def _print_document(p: Printer) -> Doc:
    place_comments(p.tree)
    return print_node(p, p.tree.root)
