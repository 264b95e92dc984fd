"""For compiled modules alone."""

from fastlex.markdown.state import Parser
from fastlex.node import Node

def parse_inlines(p: Parser, root: Node) -> None:
    """Parse the text of every paragraph, heading and table cell."""
