"""For compiled modules alone: adds early errors to a tree. `{text}` quotes the source."""

from fastlex.node import Node
from fastlex.tree import Tree

def report_at(tree: Tree, start: int, end: int, rule: str, message: str) -> None: ...
def report(tree: Tree, node: Node, rule: str, message: str) -> None: ...
def report_word(tree: Tree, node: Node, rule: str, message: str) -> None:
    """Report a node's first token: a keyword, or a name without its type."""
