"""For compiled modules alone."""

from fastlex.cursor import Cursor

class Scanner(Cursor):
    def drop_leaves_from(self, first: int) -> bool:
        """Let the next leaf span those from an index on. Return whether any was a comment."""

    def start_over(self, position: int) -> None:
        """Free all nodes and leaves, and scan on from a position."""
