"""For compiled modules alone."""

from fastlex.node import Node

def same_decimal(old: Node, new: Node) -> bool:
    """Whether two numbers differ at most in quotes, idle zeros, a plus and letter case."""
