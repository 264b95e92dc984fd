"""For compiled modules alone."""

from fastlex.markdown.scanner import Scanner
from fastlex.node import Node

def parse_inlines(p: Scanner, root: Node) -> None:
    """Parse the text of every paragraph, heading and table cell."""
