"""For compiled modules alone."""

from fastlex.node import Node
from fmt.layout.doc import Doc

def print_lowercase(node: Node) -> Doc: ...
def print_number(node: Node) -> Doc:
    """Print a number: lowercase, with a leading zero, and no idle zero, dot, plus or exponent."""

def is_plain_number(node: Node) -> bool:
    """Whether the number prints as JavaScript would turn it into a string."""

def is_spelled_plainly(node: Node) -> bool:
    """Whether the number is written as JavaScript would turn it into a string."""
