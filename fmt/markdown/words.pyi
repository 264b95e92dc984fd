"""For compiled modules alone."""

from fastlex.node import Node
from fmt.markdown.printer import Printer

def add_words(p: Printer, text: Node) -> None: ...
def add_label_words(p: Printer, start: int, end: int, keeps_lines: bool) -> None:
    """Add a range that a definition is looked up by, in which only the spacing may change."""

def is_inside_word(p: Printer, text: Node, start: int, end: int) -> bool:
    """Whether a range of a text has a letter, a digit or a symbol on each side."""

def touches_word(p: Printer, node: Node) -> bool:
    """Whether a span has a word right before or after it, as in `un*believ*able`."""
