"""For compiled modules alone."""

from fastlex.node import Node

def same_name(old: Node, new: Node, in_any_case: bool) -> bool:
    """Whether two names have the same text, but for the stray space of `--color- *`."""

def same_string(old: Node, new: Node) -> bool:
    """Whether two strings hold the same characters, in either quotes or in none."""

def same_url(old: Node, new: Node) -> bool: ...
