"""For compiled modules alone."""

def is_space(byte: int) -> bool:
    """ASCII whitespace, as HTML and CSS define it."""
