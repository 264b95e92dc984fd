"""For compiled modules alone."""

from fastlex.node import Node

def string_spells(node: Node, word: str) -> bool: ...
