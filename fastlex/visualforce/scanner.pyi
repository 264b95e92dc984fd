"""For compiled modules alone."""

from fastlex.cursor import Cursor

class FormulaScanner(Cursor):
    """Takes the leaves from a parsed tree, and puts them back with their merge fields split out."""

    def copy_leaves(self, end: int) -> None:
        """Put back the leaves up to a position, cutting the one that holds it."""

    def next_merge_field(self, start: int, end: int) -> int:
        """Where the next `{!` in a range is, or else the end of the range."""

    def enter_merge_field(self, start: int) -> None:
        """Make its `{!` the current token. The end of the field is then the end of the input."""

    def leave_merge_field(self) -> None: ...
