"""For compiled modules alone."""

from fastlex.node import Node

def is_listed(name: Node, words: str) -> bool:
    """Whether a node's text is one of some words, in the same letter case."""
