# compiled
"""Questions about what sort of node this is, and where it stands."""

from fastlex.node import Field, Node, spells
from fastlex.tree import Tree
from fastlex.yaml.kinds import Kind

BYTE_ORDER_MARK = "\ufeff"
BYTE_ORDER_MARK_SIZE = 3
INDICATOR_WIDTH = 2  # of `- `, `? ` and `: `


def content_of(node: Node) -> Node:
    """A node without its anchor and tag."""
    return node.body if node.kind == Kind.Annotated else node


def owner_of(node: Node) -> Node:
    """The entry, flow sequence or document that holds a node, with or without its properties."""
    return node.parent.parent if node.parent.kind == Kind.Annotated else node.parent


def is_in_first_column(node: Node) -> bool:
    """Whether a node is a document's own, which alone has lines with no indentation."""
    return owner_of(node).kind == Kind.Document


def is_flow_scalar(node: Node) -> bool:
    return node.kind in (Kind.Plain, Kind.SingleQuoted, Kind.DoubleQuoted)


def is_flow_collection(node: Node) -> bool:
    return node.kind in (Kind.FlowMapping, Kind.FlowSequence)


def is_block_collection(node: Node) -> bool:
    return node.kind in (Kind.Mapping, Kind.Sequence)


def is_block_entry(node: Node) -> bool:
    return is_block_collection(node.parent)


def is_inline(node: Node) -> bool:
    """Whether a node could stand inside brackets. An absent one could."""
    content = content_of(node)
    return not is_block_collection(content) and content.kind != Kind.BlockScalar


def is_block_key(node: Node) -> bool:
    return node.field == Field.key and is_block_entry(node.parent)


def is_explicit(pair: Node) -> bool:
    return spells(pair, "?")


def column_of(tree: Tree, position: int) -> int:
    """The column of a position, in bytes. Where it matters, only ASCII comes before it."""
    start = position
    while start > 0 and tree.byte(start - 1) != ord("\n"):
        start -= 1
    if tree.has_text(start, BYTE_ORDER_MARK):
        start += BYTE_ORDER_MARK_SIZE
    return max(position - start, 0)
