"""For compiled modules alone."""

from fastlex.node import Node
from fmt.layout.doc import Doc

def print_lowercase(node: Node) -> Doc: ...
def print_number(node: Node) -> Doc:
    """Lowercase, with a leading zero, and with no needless zero, dot, plus or exponent."""

def is_plain_number(node: Node) -> bool:
    """Whether the number prints as JavaScript would turn it into a string."""

def is_spelled_plainly(node: Node) -> bool:
    """The same, of the number as it is written."""
