"""For compiled modules alone."""

from fastlex.node import Node
from fmt.doc import Doc

def print_lowercase(node: Node) -> Doc: ...
def print_number(node: Node) -> Doc:
    """Lowercase, with a leading zero, and with no needless zero, dot, plus or exponent."""

def print_regexp(node: Node) -> Doc:
    """With its flags in order."""

def regexp_pattern_width(node: Node) -> int: ...
def is_plain_number(node: Node) -> bool:
    """Whether the number prints as JavaScript would turn it into a string."""

def same_number(one: Node, other: Node) -> bool: ...
