"""For compiled modules alone."""

from fastlex.node import Node
from fmt.layout.doc import Doc
from fmt.markdown.printer import Printer

def print_table(p: Printer, table: Node) -> Doc: ...
def alignment_of(delimiter: Node) -> int:
    """A number for each of `---`, `:--`, `--:` and `:-:`."""
