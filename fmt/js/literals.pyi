"""For compiled modules alone."""

from fastlex.node import Node
from fmt.layout.doc import Doc

def print_regexp(node: Node) -> Doc:
    """Print a regular expression, with its flags in order."""

def regexp_pattern_width(node: Node) -> int: ...
def same_number(one: Node, other: Node) -> bool: ...
