"""For compiled modules alone."""

from fastlex.markdown.scanner import Scanner
from fastlex.node import Node

def complete_document(p: Scanner, root: Node) -> None:
    """Give the tree its leaves and its root, whose text is the source with its prefixes masked."""
