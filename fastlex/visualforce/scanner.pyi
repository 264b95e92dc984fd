"""For compiled modules alone."""

from fastlex.cursor import Cursor
from fastlex.tree import Tree

class FormulaScanner(Cursor):
    """Takes the leaves from a parsed tree, and puts them back with their merge fields split out."""

    def copy_leaves(self, end: int) -> None:
        """Put back the leaves up to a position, cutting the one that holds it."""

    def next_merge_field(self, start: int, end: int) -> int:
        """Where the next `{!` in a range is, or else the end of the range."""

    def is_closed(self, start: int, limit: int) -> bool: ...
    def enter_merge_field(self, start: int, limit: int) -> None:
        """Start to scan a merge field, whose end is then the end of the input."""

    def enter_markup_field(self, start: int, end: int) -> None:
        """Start to scan a merge field of known extent, where XML's entities may spell tokens."""

    def is_in_markup(self, position: int) -> bool:
        """Whether no parsed script holds a position. Puts back the leaves that end before it."""

    def leave_merge_field(self) -> None: ...

def has_word(tree: Tree, start: int, lowercase: str) -> bool:
    """Whether a whole word stands at a position, in any letter case."""

def skip_merge_field(tree: Tree, start: int) -> int: ...
def first_error_start(tree: Tree, first_report: int, otherwise: int) -> int:
    """Where the first syntax error from one report on starts, or `otherwise` if there is none."""
