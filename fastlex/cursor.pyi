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
    gave_up: bool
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
        """Whether a list goes on: the cursor is neither at this closing token nor at the end."""

    def eat(self, token: int) -> bool: ...
    def touches_previous(self) -> bool: ...
    def checkpoint(self) -> Checkpoint: ...
    def rewind(self, checkpoint: Checkpoint) -> None: ...

    # Parsing only some ranges of a source
    def copy_source(self) -> int:
        """Scan a copy, in which `stop_at` can write the zero byte that ends the input."""

    def stop_at(self, end: int) -> None: ...
    def skip_to(self, leaf: int, position: int) -> None:
        """Cover all up to a position with one leaf. Scanning goes on from there."""
    # Building
    def start(self, kind: int) -> Node:
        """Open a node at the current token, which becomes its text."""

    def start_at(self, kind: int, start: int) -> Node: ...
    def finish(self, node: Node) -> Node: ...
    def leaf(self, kind: int) -> Node:
        """Consume the token as a node."""

    def finish_chain(self, first: Node, last: Node) -> Node:
        """Finish nodes that were each attached to the one before while open, as in `else if`."""

    def enter(self, sort: int) -> None:
        """Count an open bracket, of sort 0 to 3, until `leave`. Past 500, parsing stops."""

    def leave(self, sort: int) -> None: ...
    def descend(self) -> None:
        """Guard the stack until `ascend`, where a rule can recurse with no bracket: `!!!!a`."""

    def ascend(self, node: Node) -> Node: ...
    def complete(self, root: Node) -> None:
        """Give the tree its root, and a leaf for any text that was never reached."""
    # Errors
    def fail(self, message: str, detail: str = "") -> None:
        """Report the current token and unwind."""

    def fail_as(self, rule: str, message: str) -> None: ...
    def fail_at(self, start: int, end: int, message: str, detail: str = "") -> None: ...
    def error(self, start: int, end: int, rule: str, message: str, detail: Node = ...) -> None:
        """Report something that blocks formatting, and parse on."""

    def early_error(
        self, start: int, end: int, rule: str, message: str, detail: Node = ...
    ) -> None:
        """Report something that is invalid but can be formatted."""

    def resume(self) -> bool:
        """Stop unwinding and look at the offending token again. False if there is no going on."""
