"""For compiled modules alone."""

from fmt.layout.doc import Doc
from fmt.style import Style

def render(doc: Doc, style: Style) -> bytes:
    """Choose the line breaks, and return the text with line feeds."""

def render_unbounded(doc: Doc, style: Style) -> Doc:
    """Plain text and literal lines: what the document prints as when no line is too long."""
