"""For compiled modules alone."""

from fastlex.node import Node
from fmt.layout.doc import Doc

def print_quoted_string(node: Node) -> Doc:
    """With characters in place of the escapes that they do not need."""

def print_block_string(node: Node, is_prose: bool) -> Doc:
    """Indented anew, with its quotes on lines of their own."""
