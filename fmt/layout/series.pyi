"""For compiled modules alone."""

from fastlex.node import Node
from fmt.layout.doc import Doc

class ItemPrinter:
    def print_item(self, node: Node) -> Doc:
        """Print one node of a list, with what parts it from the next. A subclass provides this."""

    def print_all(self, first: Node) -> Doc:
        """Print a node and those after it in its list."""

    def print_series(self, first: Node) -> Doc:
        """Like `print_all`, for a long list of which only one item is in memory at a time.

        It breaks the enclosing groups. Each item must start a line, and print no node outside
        itself. The printer must outlive `render`, which calls it, so no region can hold a series.
        """
