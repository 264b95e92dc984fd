"""For compiled modules alone. Each takes an absent node as an empty one."""

from fastlex.node import Node
from fmt.layout.doc import Doc
from fmt.markdown.printer import Printer

def print_destination(p: Printer, destination: Node) -> Doc: ...
def print_title(p: Printer, title: Node) -> Doc:
    """Print a link's title with its quotes, or nothing at all if it is empty."""

def print_info(p: Printer, info: Node) -> Doc:
    """Print a fence's info string, with one space between the language and the rest."""
