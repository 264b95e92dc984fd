"""For compiled modules alone."""

from fastlex.node import Node
from fmt.layout.doc import Doc

def print_quoted_string(node: Node) -> Doc:
    """Print a string, with characters in place of the escapes that they do not need."""

def print_block_string(node: Node, is_prose: bool) -> Doc:
    """Print a block string, indented anew and with its quotes on lines of their own."""
