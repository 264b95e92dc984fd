# compiled
"""Prints a whole GraphQL file."""

from fastlex.entry import entry_point
from fastlex.graphql.kinds import Kind
from fastlex.node import Node
from fastlex.tree import Tree
from fmt.comment_placement import attach_comments
from fmt.comment_printing import print_lone_comments
from fmt.graphql.lists import print_paragraph
from fmt.holes import keep_layout
from fmt.layout.doc import Doc, hardline, is_empty
from fmt.layout.render import render_file
from fmt.layout.series import ItemPrinter
from fmt.source import print_byte_order_mark
from fmt.style import Style


class Definitions(ItemPrinter):
    tree: Tree
    style: Style

    def __init__(self, tree: Tree, style: Style) -> None:
        self.tree = tree
        self.style = style

    def print_item(self, node: Node) -> Doc:
        return print_paragraph(self.tree, self.style, node, hardline)


@entry_point
def print_tree(tree: Tree, style: Style) -> bytes:
    printer = Definitions(tree, style)
    return render_file(_print_file(printer), tree, style)


@entry_point
def print_nested(tree: Tree, style: Style) -> None:
    keep_layout(tree, _print_document(Definitions(tree, style), True))


def _print_file(p: Definitions) -> Doc:
    document = _print_document(p, False)
    return [print_byte_order_mark(p.tree), document, "" if is_empty(document) else hardline]


def _print_document(p: Definitions, is_nested: bool) -> Doc:
    """Print the whole text, with no final line break."""
    attach_comments(p.tree, Kind.Absent)
    first = p.tree.root.first_child
    if not first:
        return print_lone_comments(p.tree, p.tree.root)
    return p.print_all(first) if is_nested else p.print_series(first)
