"""For compiled modules alone."""

from fastlex.markdown.scanner import Scanner

def is_among(p: Scanner, start: int, end: int, names: str) -> bool:
    """Whether a range is, in any letter case, one of some names with spaces between them."""
