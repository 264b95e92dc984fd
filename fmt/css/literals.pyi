"""For compiled modules alone."""

from fastlex.node import Node

def same_letters(old: Node, new: Node) -> bool:
    """The same text, in any letter case."""

def same_number(old: Node, new: Node) -> bool:
    """The same value and unit."""

def same_string(old: Node, new: Node) -> bool:
    """The same characters, in either quotes or in none."""

def same_url(old: Node, new: Node) -> bool: ...
