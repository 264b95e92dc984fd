"""For compiled modules alone."""

from fastlex.cursor import Cursor
from fastlex.node import Node
from fastlex.tree import Tree

class Scanner(Cursor):
    limit: int  # where reading stops: the end of the line, or of the text being parsed
    code_indent: int  # from this many columns on a line is code, and opens or closes no block
    open_count: int  # of containers, the document among them
    def __init__(self, tree: Tree, labels: set[str]) -> None: ...

    # Reading
    def byte(self, position: int) -> int:
        """The byte at a position, or zero at the limit and past it."""

    def character(self, position: int) -> int:
        """The code of a whole character, or a space at the limit."""

    def run_end(self, position: int) -> int:
        """Where the byte at a position stops repeating."""

    def skip_spaces(self, position: int) -> int: ...
    def skip_gap(self, position: int) -> int:
        """Skip spaces and line breaks."""

    def trimmed_end(self, start: int, end: int) -> int: ...
    def find(self, text: str, start: int) -> int:
        """The next place of a text, also past the limit, or else the end of the source.

        The answer is remembered, so a thousand `<!--` that never close cost one search.
        """
    # The line
    def start_line(self, start: int) -> None: ...
    def next_line(self) -> bool: ...
    def line_start(self) -> int: ...
    def line_end(self) -> int: ...
    def previous_line_end(self) -> int: ...
    def position(self) -> int:
        """The position just past what containers have taken of the line."""

    def first(self) -> int:
        """The first position from `position()` on that holds no space."""

    def indent(self) -> int:
        """The columns between `position()` and `first()`."""

    def at_blank(self) -> bool: ...
    def skip_columns(self, count: int) -> None:
        """Take up to that many columns of indentation, which may split a tab."""

    def skip_marker(self, end: int) -> None:
        """Take the indentation, and the marker after it."""

    def mask_prefix(self) -> None:
        """Hide what has been taken from whoever reads the block's text."""

    def save_line(self) -> None: ...
    def restore_line(self) -> None: ...

    # The open containers, from the document inwards
    def container(self, level: int) -> Node: ...
    def container_indent(self, level: int) -> int: ...
    def push(self, node: Node, indent: int) -> None:
        """Open a container whose further lines need that much indentation. Fails past 500."""

    def refuse_depth(self, node: Node) -> None:
        """Give up at a node that is nested too deeply."""
