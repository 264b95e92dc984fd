"""The code that runs to give a declared name its first value."""

from collections.abc import Iterator

from lint import Node
from lint.js.navigation import PATTERNS


def initializers_of(name: Node) -> Iterator[Node]:
    """The defaults around it, then its declarator's value, or what its loop goes through."""
    node = name.parent
    while node.kind in (*PATTERNS, "Property"):
        if node.kind == "AssignmentPattern":
            yield node.right
        node = node.parent
    if node.kind == "VariableDeclarator":
        yield node.parent.parent.right if node.parent.field == "left" else node.init
