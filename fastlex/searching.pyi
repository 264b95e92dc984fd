def has_run(text: bytes, byte: int, length: int) -> bool:
    """Whether a byte stands at least so many times in a row."""

def shared_length(one: bytes, other: bytes) -> int:
    """How many bytes two texts have in common at their start."""
