"""For compiled modules alone."""

from fastlex.node import Node
from fmt.layout.doc import Doc

def lowercase_of(name: Node) -> Doc: ...
def count_quotes(value: Node, quote: int) -> int:
    """Those that are spelled as entities too."""

def quoted_with(doc: Doc, quote: int) -> Doc:
    """For the inside of a value: that quote as an entity, and the other one as itself."""
