"""For compiled modules alone."""

from fastlex.node import Node

def same_flow_value(old: Node, new: Node) -> bool:
    """Whether two plain or quoted scalars hold the same text, once their lines are folded."""

def same_block_value(old: Node, new: Node) -> bool: ...
