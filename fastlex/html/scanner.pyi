"""For compiled modules alone."""

from fastlex.cursor import Cursor
from fastlex.node import Node

class Scanner(Cursor):
    has_interpolations: bool
    has_server_tags: bool
    slash_ends_value: bool  # in `<a b=c/>`
    def offer(self, token: int, end: int) -> None:
        """Make all from the previous token up to a position the current token."""

    def limit_to(self, end: int) -> int:
        """Move the end of the input, and return where it was."""

    def find(self, position: int, text: str) -> int:
        """Where a text next starts, or else the end of the input."""

    def quoted_value_end(self) -> int:
        """Where the partner of the current quote is, or else the end of the input."""

    def raw_text_end(self, name: Node) -> int:
        """Where the next closing tag of a name starts, or else the end of the input."""

    def next_opener(self, position: int, end: int) -> int:
        """Where an interpolation may next open in a range, or else the end of the range."""

    def interpolation_end(self, start: int, limit: int) -> int:
        """The end of the interpolation at a position, or zero. The parser asks its dialect."""
