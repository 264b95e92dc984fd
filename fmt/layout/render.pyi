"""For compiled modules alone."""

from fastlex.tree import Tree
from fmt.layout.doc import Doc
from fmt.style import Style

def render(doc: Doc, style: Style) -> bytes:
    """Choose the line breaks, and return the text with line feeds."""

def render_file(doc: Doc, tree: Tree, style: Style) -> bytes:
    """The same for the layout of a whole source, which heeds `style.stops_at_change`."""

def render_unbounded(doc: Doc, style: Style) -> Doc:
    """Plain text and literal lines: what the document prints as when no line is too long."""
