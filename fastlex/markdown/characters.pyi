"""For compiled modules alone."""

MASK: int

# The sorts of character
SPACE: int
PUNCTUATION: int
SYMBOL: int
WORDLIKE: int

def sort_of(code: int) -> int: ...
def is_gap(byte: int) -> bool:
    """Whether a byte is a space, a tab, a line break or part of a masked prefix."""

def is_indentation(byte: int) -> bool:
    """Whether a byte is a space, a tab or part of a masked prefix."""

def is_digit(byte: int) -> bool: ...
def is_letter(byte: int) -> bool: ...
def is_alphanumeric(byte: int) -> bool: ...
def is_ascii_punctuation(code: int) -> bool: ...
def is_one_of(code: int, characters: str) -> bool: ...
