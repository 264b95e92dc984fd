# compiled
"""Prints a whole stylesheet."""

from fastlex.entry import entry_point
from fastlex.tree import Tree
from fmt.css.printer import Printer
from fmt.css.spelling import with_literal_lines
from fmt.css.statements import print_statements
from fmt.holes import keep_layout
from fmt.layout.doc import Doc, hardline
from fmt.layout.render import render_file
from fmt.source import print_byte_order_mark
from fmt.style import Style


@entry_point
def print_tree(tree: Tree, style: Style) -> bytes:
    return render_file(_print_file(Printer(tree, style)), tree, style)


@entry_point
def print_nested(tree: Tree, style: Style) -> None:
    _keep_region(Printer(tree, style), "isExample" in style.options)


def _keep_region(p: Printer, is_in_fence: bool) -> None:
    """Leave the layout of a region for its host.

    In Markdown, the lines of a comment need the margin of their fence like any others.
    """
    statements = print_statements(p, p.tree.root)
    if not p.has_no_layout:
        keep_layout(p.tree, with_literal_lines(statements) if is_in_fence else statements)


def _print_file(p: Printer) -> Doc:
    root = p.tree.root
    statements = print_statements(p, root)
    return [print_byte_order_mark(p.tree), statements, hardline if root.statements else ""]
