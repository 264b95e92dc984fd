"""For compiled modules alone."""

from fastlex.tree import Tree
from fmt.layout.doc import Doc
from fmt.style import Style

def render(doc: Doc, style: Style) -> bytes:
    """Choose the line breaks, and return the text with line feeds."""

def render_file(doc: Doc, tree: Tree, style: Style) -> bytes:
    """Like `render`, for the layout of a whole source. It heeds `style.stops_at_change`."""

def render_unbounded(doc: Doc, style: Style) -> Doc:
    """Render a document as if no line were too long, into plain text and literal lines."""
