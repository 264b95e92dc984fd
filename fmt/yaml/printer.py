# compiled
"""What the parts of the YAML printer share, and the way from a node to the part that prints it."""

from fastlex.node import Node
from fastlex.tree import Tree
from fastlex.yaml.kinds import Kind
from fmt.layout.doc import Doc, can_break, group, hardline, text_of
from fmt.style import Style
from fmt.yaml.block_scalars import print_block_scalar
from fmt.yaml.collections import print_block_collection, print_flow_collection, print_item
from fmt.yaml.comments import Place, comment_at, print_comment_lines, print_trailing_comment
from fmt.yaml.flow_scalars import print_flow_scalar
from fmt.yaml.ignored import is_ignored, print_ignored
from fmt.yaml.pairs import print_pair
from fmt.yaml.shapes import is_block_collection, is_block_entry, is_flow_scalar


class Printer:
    """The printer's state. YAML has no tabs, so its lines are aligned and never indented."""

    tree: Tree
    style: Style
    step: int  # the spaces of one level
    comment_leaf: int  # the next comment to be placed, while comments are being placed

    def __init__(self, tree: Tree, style: Style) -> None:
        self.tree = tree
        self.style = style
        self.step = max(style.tab_width, 1)


def print_node(p: Printer, node: Node) -> Doc:
    """Print a node with its comments. An absent node prints as nothing."""
    if not node.comments and not node.ignored:
        return _print_bare(p, node)
    ignored = is_ignored(node)
    parts: list[Doc] = []
    if comment_at(node, Place.Leading):
        parts += [print_comment_lines(p.tree, node, Place.Leading), hardline]
    parts.append(print_ignored(p, node) if ignored else _print_bare(p, node))
    prints_own = is_block_entry(node) or (node.kind == Kind.Pair and not ignored)
    if not prints_own:
        parts.append(print_trailing_comment(p.tree, node))
    return parts


def grouped(doc: Doc) -> Doc:
    """Group a document if it can break. Most of a file is text that cannot."""
    return group(doc) if can_break(doc) else doc


def _print_bare(p: Printer, node: Node) -> Doc:
    if is_flow_scalar(node):
        return grouped(print_flow_scalar(p, node))
    if node.kind == Kind.Pair:
        return grouped(print_pair(p, node))
    if node.kind == Kind.Item:
        return print_item(p, node)
    if is_block_collection(node):
        return grouped(print_block_collection(p, node))
    if node.kind in (Kind.FlowMapping, Kind.FlowSequence):
        return print_flow_collection(p, node)
    if node.kind == Kind.BlockScalar:
        return grouped(print_block_scalar(p, node))
    if node.kind == Kind.Annotated:
        return [print_properties(p.tree, node), print_node(p, node.body)]
    return text_of(node)


def print_properties(tree: Tree, node: Node) -> Doc:
    """Print an anchor and a tag in the order written, and what parts them from their content."""
    first = node.attributes[0]
    properties: Doc = [text_of(first), " " if first.next else "", text_of(first.next)]
    comment = comment_at(node, Place.Middle)
    if not comment:
        return [properties, hardline if is_block_collection(node.body) else " "]
    gap = hardline if comment.next.operator == Place.Middle else " "
    return [properties, gap, print_comment_lines(tree, node, Place.Middle), hardline]
