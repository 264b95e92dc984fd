"""For compiled modules alone."""

from fastlex.node import Node

def same_magnitude(old: Node, new: Node) -> bool:
    """Whether two numbers differ at most in quotes, idle zeros, sign and letter case."""
