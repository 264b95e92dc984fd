"""For compiled modules alone."""

from fastlex.node import Node
from fmt.layout.doc import Doc

def lowercase_of(name: Node) -> Doc: ...
def count_quotes(value: Node, quote: int) -> int:
    """Count one sort of quote in a value, with those that are spelled as entities."""

def quoted_with(doc: Doc, quote: int) -> Doc:
    """Spell one quote as an entity and the other as itself, for the inside of a value."""
