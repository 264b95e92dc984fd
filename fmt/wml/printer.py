# compiled
"""What every part of the WML printer shares, and the way from a node to the part that prints it."""

from fastlex.node import Node
from fastlex.tree import Tree
from fastlex.wml.kinds import (
    FIRST_CONTROL_PART,
    FIRST_CONTROL_TAG,
    FIRST_EXPRESSION,
    FIRST_MARKUP,
    FIRST_TYPE,
)
from fmt.layout.doc import Doc
from fmt.style import Style
from fmt.wml.blocks import print_block
from fmt.wml.comments import with_comments
from fmt.wml.controls import print_control_part, print_control_tag
from fmt.wml.expressions import print_expression
from fmt.wml.markup import print_markup
from fmt.wml.types import print_type


class Printer:
    tree: Tree
    style: Style

    def __init__(self, tree: Tree, style: Style) -> None:
        self.tree = tree
        self.style = style


def print_node(p: Printer, node: Node) -> Doc:
    """Print a node with its comments. An absent node prints as nothing."""
    if not node:
        return ""
    doc = _print_bare(p, node)
    return with_comments(p.tree, node, doc) if node.comments else doc


def _print_bare(p: Printer, node: Node) -> Doc:
    if node.kind >= FIRST_TYPE:
        return print_type(p, node)
    if node.kind >= FIRST_EXPRESSION:
        return print_expression(p, node)
    if node.kind >= FIRST_MARKUP:
        return print_markup(p, node)
    if node.kind >= FIRST_CONTROL_PART:
        return print_control_part(p, node)
    if node.kind >= FIRST_CONTROL_TAG:
        return print_control_tag(p, node)
    return print_block(p, node)
