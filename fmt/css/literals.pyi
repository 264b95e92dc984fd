"""For compiled modules alone."""

from fastlex.node import Node

def same_name(old: Node, new: Node, in_any_case: bool) -> bool:
    """The same text, but for the stray space of `--color- *`."""

def same_string(old: Node, new: Node) -> bool:
    """The same characters, in either quotes or in none."""

def same_url(old: Node, new: Node) -> bool: ...
