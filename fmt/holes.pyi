"""Hands the layout of a region to its host. See `fmt.nesting`."""

from fastlex.node import Node
from fastlex.tree import Tree
from fastlex.view import SyntaxNode
from fmt.layout.doc import Doc
from fmt.style import Style

def keep_layout(guest: Tree, doc: Doc) -> None:
    """For a compiled `print_nested`: the whole layout, with no final line break."""

def adopt_layout(node: SyntaxNode, guest: Tree, hole_count: int) -> None:
    """Move the layout from a guest's root to the host's node, if its holes are there in order."""

def render_layout(node: SyntaxNode, style: Style) -> bytes:
    """The text of the layout on a node, for a host that is not itself printed as a document."""

def fill_holes(doc: Doc, holes: list[Doc]) -> Doc:
    """For compiled modules alone: the layout with the host's document for each placeholder."""

def is_placeholder(word: Node) -> bool:
    """For a compiled guest: whether a node's text is one hole, and nothing else."""

def add_placeholders(holes: list[Doc], word: Node) -> None:
    """For a compiled host that is itself a guest: append each placeholder in a node's text."""
