"""For compiled modules alone."""

def is_space(byte: int) -> bool:
    """Whether the byte is ASCII whitespace, as HTML and CSS define it."""
