"""For compiled modules alone.

A message may hold `{text}` (the source that it points at), `{found}` (the same in backticks, or
"the end of the file") and `{detail}`.
"""

from fastlex.node import Node
from fastlex.tree import Tree

DEFAULT_GOAL: int

class Checkpoint:
    token_start: int
    report_count: int

class Cursor:
    tree: Tree
    token: int
    token_start: int
    token_end: int
    previous_end: int
    newline_before: bool
    failed: bool
    def __init__(self, tree: Tree) -> None: ...

    # Moving
    def next(self) -> None: ...
    def next_as(self, goal: int) -> None:
        """Consume the token, and scan the one after it with a goal."""

    def rescan(self, goal: int) -> None:
        """Scan again from the end of the previous token. This also reads the very first token."""

    def at(self, token: int) -> bool: ...
    def at_text(self, word: str) -> bool: ...
    def before(self, token: int) -> bool:
        """Neither at this token nor at the end: the condition of a loop over a list."""

    def eat(self, token: int) -> bool: ...
    def touches_previous(self) -> bool: ...
    def checkpoint(self) -> Checkpoint: ...
    def rewind(self, checkpoint: Checkpoint) -> None: ...

    # Building
    def start(self, kind: int) -> Node:
        """Open a node at the current token, which becomes its text."""

    def start_at(self, kind: int, start: int) -> Node: ...
    def finish(self, node: Node) -> Node: ...
    def leaf(self, kind: int) -> Node:
        """Consume the token as a node."""

    def enter(self) -> None:
        """Count a level of nesting until `leave`. Past the limit, parsing stops for good."""

    def leave(self) -> None: ...
    def complete(self, root: Node) -> None:
        """Give the tree its root, and a leaf for any text that was never reached."""
    # Errors
    def fail(self, message: str, detail: str = "") -> None:
        """Report the current token and unwind."""

    def fail_at(self, start: int, end: int, message: str, detail: str = "") -> None: ...
    def error(self, start: int, end: int, rule: str, message: str, detail: Node = ...) -> None:
        """Report something that blocks formatting, and parse on."""

    def early_error(
        self, start: int, end: int, rule: str, message: str, detail: Node = ...
    ) -> None:
        """Report something that is invalid but can be formatted."""

    def resume(self) -> bool:
        """Stop unwinding and look at the offending token again. False if there is no going on."""
