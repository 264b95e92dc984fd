"""For compiled modules alone."""

MASK: int

# The sorts of character
SPACE: int
PUNCTUATION: int
SYMBOL: int
WORDLIKE: int

def sort_of(code: int) -> int: ...
def is_gap(byte: int) -> bool:
    """A space, a tab, a line break or a masked byte."""

def is_indentation(byte: int) -> bool:
    """The same, apart from a line break."""

def is_digit(byte: int) -> bool: ...
def is_letter(byte: int) -> bool: ...
def is_alphanumeric(byte: int) -> bool: ...
def is_ascii_punctuation(code: int) -> bool: ...
def is_one_of(code: int, characters: str) -> bool: ...
