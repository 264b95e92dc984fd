"""Hands the layout of a region to its host. See `fmt.nesting`."""

from collections.abc import Sequence

from fastlex.node import Node
from fastlex.snippets import Snippet
from fastlex.tree import Tree
from fastlex.view import SyntaxNode
from fmt.layout.doc import Doc
from fmt.style import Style

def keep_layout(guest: Tree, doc: Doc) -> None:
    """Leave a guest's whole layout, with no final line break, on its root for the host to adopt."""

def adopt_layout(node: SyntaxNode, guest: Tree, hole_count: int) -> None:
    """Move the layout from a guest's root to the host's node, if its holes are there in order."""

def adopt_layouts(snippets: Sequence[Snippet], guest: Tree) -> None:
    """Move the layout of each snippet in a guest's tree to the host's node for it."""

def render_layout(node: SyntaxNode, style: Style) -> bytes:
    """The text of the layout on a node, for a host that is not itself printed as a document."""

def fill_holes(doc: Doc, holes: list[Doc]) -> Doc:
    """Replace each placeholder in a layout with the host's document. Compiled modules only."""

def is_placeholder(word: Node) -> bool:
    """Whether a node's text is one hole, and nothing else. Compiled modules only."""

def add_placeholders(holes: list[Doc], word: Node) -> None:
    """Append each placeholder in a node's text, for a compiled host that is itself a guest."""
