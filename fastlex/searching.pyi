def has_run(text: bytes, byte: int, length: int) -> bool:
    """Whether a byte stands at least so many times in a row."""

def shared_length(one: bytes, other: bytes) -> int:
    """How many bytes two texts have in common at their start."""

def count_byte(text: bytes, byte: int, end: int) -> int:
    """How often a byte stands before a position."""

def is_utf8(text: bytes) -> bool:
    """Whether the bytes are valid UTF-8. Unlike decoding, this allocates nothing."""
