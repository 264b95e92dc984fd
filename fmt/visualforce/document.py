"""Prints the scripts of a page, or one script with merge fields, which prints like any other."""

from fastlex.tree import Tree
from fastlex.view import root_of
from fmt.js import document as scripts
from fmt.style import Style
from fmt.visualforce.pages import print_page

print_nested = scripts.print_nested


def print_tree(tree: Tree, style: Style) -> bytes:
    is_page = root_of(tree).kind == "Page"
    return print_page(tree, style) if is_page else scripts.print_tree(tree, style)
