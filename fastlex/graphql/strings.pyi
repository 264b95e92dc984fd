"""For compiled modules alone."""

from fastlex.node import Node

def same_quoted_string(one: Node, other: Node) -> bool: ...
def same_block_string(one: Node, other: Node, ignores_padding: bool) -> bool:
    """Whether two block strings have the same value, with or without their padding.

    Padding is the spaces at the end of a line, and at the start of an only line.
    """
