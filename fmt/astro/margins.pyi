"""For compiled modules alone."""

from fmt.layout.doc import Doc

def reindented(doc: Doc, margin: int) -> Doc:
    """The layout with its indentation for `margin` blanks, in the later lines of each text."""
