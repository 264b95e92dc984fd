"""For compiled modules alone. Each looks at a node's first token, and ignores its letter case."""

from fastlex.node import Node

def is_named(node: Node, names: str) -> bool:
    """Whether the text is one of some names, given in lower case with spaces between them."""

def has_prefix(node: Node, prefix: str) -> bool: ...
def has_suffix(node: Node, suffix: str) -> bool: ...
def has_any_of(node: Node, characters: str) -> bool: ...
def is_at_word(node: Node) -> bool:
    """Whether the text starts as a variable of Less or as a hole does."""

def is_hole(node: Node) -> bool: ...
def is_pseudo_with_hole(node: Node) -> bool:
    """Whether the text starts as `:${name}` or `::${name}` does."""

def is_interpolated(node: Node) -> bool:
    """Whether the text holds a hole, or a brace of an interpolation."""

def is_spliced(number: Node) -> bool:
    """Whether it touches an interpolation or a hole, and so may be only part of a number."""

def is_identifier(node: Node) -> bool:
    """Whether the text starts as a name does."""

def is_hex_color(node: Node) -> bool: ...
def has_unit(number: Node) -> bool: ...
