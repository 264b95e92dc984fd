# compiled
"""Prints a whole Markdown document."""

from fastlex.entry import entry_point
from fastlex.tree import Tree
from fmt.holes import keep_layout
from fmt.layout.doc import Doc, hardline, mark_root
from fmt.layout.render import render
from fmt.markdown.blocks import print_blocks
from fmt.markdown.printer import Printer
from fmt.markdown.repairs import print_faithfully
from fmt.source import print_byte_order_mark, source_lines
from fmt.style import Style


@entry_point
def print_tree(tree: Tree, style: Style) -> bytes:
    output = print_faithfully(Printer(tree, Style(style.options, b"")))
    is_plain = not style.margin and not style.shows_layout
    return output if is_plain else render(print_file(Printer(tree, style)), style)


@entry_point
def print_nested(tree: Tree, style: Style) -> None:
    print_faithfully(Printer(tree, Style(style.options, b"")))
    keep_layout(tree, mark_root(_print_document(Printer(tree, style))))


def print_file(p: Printer) -> Doc:
    mark = "" if p.tree.root.ignored else print_byte_order_mark(p.tree)
    return [mark, _print_document(p), hardline if p.tree.root.children else ""]


def _print_document(p: Printer) -> Doc:
    """Print the whole text, with no final line break."""
    root = p.tree.root
    return source_lines(p.tree, 0, root.last_child.end) if root.ignored else print_blocks(p, root)
