# compiled
"""Prints a whole GraphQL file."""

from fastlex.entry import entry_point
from fastlex.graphql.kinds import Kind
from fastlex.tree import Tree
from fmt.comment_placement import attach_comments
from fmt.comment_printing import print_lone_comments
from fmt.graphql.lists import print_lines
from fmt.holes import keep_layout
from fmt.layout.doc import Doc, hardline, is_empty
from fmt.layout.render import render
from fmt.source import print_byte_order_mark
from fmt.style import Style


@entry_point
def print_tree(tree: Tree, style: Style) -> bytes:
    return render(_print_file(tree, style), style)


@entry_point
def print_nested(tree: Tree, style: Style) -> None:
    keep_layout(tree, _print_document(tree, style))


def _print_file(tree: Tree, style: Style) -> Doc:
    document = _print_document(tree, style)
    return [print_byte_order_mark(tree), document, "" if is_empty(document) else hardline]


def _print_document(tree: Tree, style: Style) -> Doc:
    """With no final line break."""
    attach_comments(tree, Kind.Absent)
    first = tree.root.first_child
    return print_lines(tree, style, first) if first else print_lone_comments(tree, tree.root)
