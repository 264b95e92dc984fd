# compiled
"""Prints a whole JSON file."""

from fastlex.entry import entry_point
from fastlex.json.kinds import Kind
from fastlex.json.outline import is_outline
from fastlex.tree import Tree
from fmt.comment_placement import attach_comments
from fmt.comment_printing import print_lone_comments
from fmt.holes import keep_layout
from fmt.json.printer import Printer
from fmt.json.values import print_value
from fmt.layout.doc import Doc, hardline, is_empty
from fmt.layout.render import render_file
from fmt.source import print_byte_order_mark
from fmt.style import Style


@entry_point
def print_tree(tree: Tree, style: Style) -> bytes:
    printer = Printer(tree, style, False)
    output = render_file(_print_file(printer), tree, style)
    if is_outline(tree) and printer.runs.tree.out_of_memory:
        raise MemoryError
    return output


@entry_point
def print_nested(tree: Tree, style: Style) -> None:
    keep_layout(tree, _print_text(Printer(tree, style, True)))


def _print_file(p: Printer) -> Doc:
    text = _print_text(p)
    return [print_byte_order_mark(p.tree), text, "" if is_empty(text) else hardline]


def _print_text(p: Printer) -> Doc:
    """Print the whole text, with no final line break."""
    attach_comments(p.tree, Kind.Property)
    root = p.tree.root
    return print_value(p, root.expression) if root.expression else print_lone_comments(p.tree, root)
