"""For compiled modules alone."""

from fastlex.node import Node
from fastlex.tree import Tree

class Transcript:
    tree: Tree
    has_components: bool
    exact_depth: int  # of the open elements in which whitespace renders as it is written
    owes_space: bool  # one is written before whatever comes next
    def byte(self, position: int) -> int:
        """A byte of the source, in which the prefixes of containers are masked."""

    def begin_block(self, block: Node) -> None:
        """Note the block to blame, should what is written next prove to differ."""

    def mark(self, number: int) -> None:
        """Write something that no text could be mistaken for."""

    def words(self, start: int, end: int, is_prose: bool) -> None:
        """Write text in which any gap is one space. Prose loses the escapes we may add."""

    def lines(self, start: int, end: int) -> None:
        """Write text exactly, apart from the spaces that end its lines."""

    def value(self, part: Node) -> None:
        """Write what a destination, a title or an info string stands for."""
