# compiled
"""Prints a whole file."""

from fastlex.entry import entry_point
from fastlex.tree import Tree
from fmt.holes import keep_layout
from fmt.js.comments.placement import place_comments
from fmt.js.dispatch import print_node
from fmt.js.normalize import normalize
from fmt.js.printer import Printer
from fmt.layout.doc import Doc, hardline, is_empty
from fmt.layout.render import render
from fmt.style import Style


@entry_point
def print_tree(tree: Tree, style: Style) -> bytes:
    return render(_print_file(Printer(tree, style)), style)


@entry_point
def print_nested(tree: Tree, style: Style) -> None:
    keep_layout(tree, _print_script(Printer(tree, style)))


def _print_file(p: Printer) -> Doc:
    script = _print_script(p)
    return "" if is_empty(script) else [script, hardline]


def _print_script(p: Printer) -> Doc:
    """With no final line break."""
    normalize(p.tree)
    place_comments(p)
    return print_node(p, p.tree.root)
