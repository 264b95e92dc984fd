# compiled
"""Prints a whole stylesheet."""

from fastlex.entry import entry_point
from fastlex.tree import Tree
from fmt.css.statements import print_statements
from fmt.doc import Doc, hardline
from fmt.holes import keep_layout
from fmt.render import render
from fmt.source import print_byte_order_mark
from fmt.style import Style


@entry_point
def print_tree(tree: Tree, style: Style) -> bytes:
    return render(_print_file(tree, style), style)


@entry_point
def print_nested(tree: Tree, style: Style) -> None:
    keep_layout(tree, print_stylesheet(tree, style))


def _print_file(tree: Tree, style: Style) -> Doc:
    mark = print_byte_order_mark(tree)
    return [mark, print_stylesheet(tree, style), hardline if tree.root.statements else ""]


def print_stylesheet(tree: Tree, style: Style) -> Doc:
    """With no final line break, and empty for an empty sheet. The tree must outlive the result."""
    return print_statements(tree, style, tree.root)
