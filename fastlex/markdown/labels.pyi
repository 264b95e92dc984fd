"""For compiled modules alone."""

from fastlex.markdown.scanner import Scanner

def define_label(p: Scanner, start: int, end: int) -> None:
    """Note the label of a link or a footnote, given without its brackets."""
