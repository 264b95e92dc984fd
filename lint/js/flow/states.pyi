"""Where control can go. See `lint.js.analysis.flow_of`.

A state is the set of ways to reach a point: without a call of `super()` so far, with one, or none.
"""

from fastlex.node import Node
from fastlex.tree import Tree
from fastlex.view import SyntaxNode

class Flow:
    """Which statements, cases and function bodies run, and whether `super()` has been called."""

    def __init__(self, tree: Tree) -> None: ...
    def is_reachable(self, node: SyntaxNode) -> bool: ...
    def completes(self, node: SyntaxNode) -> bool:
        """Whether control can run off the end of a node."""

    def unreachable(self) -> list[SyntaxNode]:
        """The statements and cases that control never reaches, each before those inside it."""

    def super_called(self, node: SyntaxNode, at_end: bool = False) -> set[bool]:
        """For the paths to a node's start or end, whether they have called `super()`."""
    # The rest is for compiled modules alone.
    tree: Tree
    def note(self, node: Node, point: int, state: int) -> None:
        """Record more ways in which control reaches a point of a node."""

    def state_at(self, node: Node, point: int) -> int: ...

UNREACHABLE: int
BEFORE_SUPER: int
AFTER_SUPER: int

START: int
END: int
BREAK: int
CONTINUE: int
