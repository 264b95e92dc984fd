# compiled
"""Prints a whole file."""

from fastlex.entry import entry_point
from fastlex.tree import Tree
from fmt.doc import Doc
from fmt.js.comments.placement import place_comments
from fmt.js.dispatch import print_node
from fmt.js.normalize import normalize
from fmt.js.printer import Printer
from fmt.render import render
from fmt.style import Style


@entry_point
def print_tree(tree: Tree, style: Style) -> bytes:
    return render(_print_root(Printer(tree, style)), style)


def _print_root(p: Printer) -> Doc:
    normalize(p.tree)
    place_comments(p)
    return print_node(p, p.tree.root)
