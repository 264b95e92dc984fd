# compiled
"""Prints a whole module."""

from fastlex.entry import entry_point
from fastlex.tree import Tree
from fmt.holes import keep_layout
from fmt.layout.doc import Doc, hardline
from fmt.layout.render import render
from fmt.style import Style
from fmt.wml.comments import place_comments
from fmt.wml.printer import Printer, print_node


@entry_point
def print_tree(tree: Tree, style: Style) -> bytes:
    return render(_print_file(Printer(tree, style)), style)


@entry_point
def print_nested(tree: Tree, style: Style) -> None:
    keep_layout(tree, _print_module(Printer(tree, style)))


def _print_file(p: Printer) -> Doc:
    return [_print_module(p), hardline if p.tree.root.children else ""]


def _print_module(p: Printer) -> Doc:
    place_comments(p.tree)
    return print_node(p, p.tree.root)
