"""A node as compiled modules see it. Python code uses `fastlex.view` instead."""

from collections.abc import Iterator
from typing import Any

from fastlex.fields import Fields, Flags, Notes

class Node(Fields[Node, Nodes], Flags, Notes):
    """A node of the tree. An absent one is false, and reads as zero or as other absent nodes.

    Assigning to a field adds a child after the others, so assign in source order.
    """

    kind: int
    field: int  # where the parent keeps this node: `node.field == Field.callee`
    operator: int  # the token that tells the forms of a kind apart: `+`, `let`, `get`
    place: int  # of a comment: where, among the parts of its owner, the formatter prints it
    start: int
    end: int
    length: int  # of the text, which is the node's first token
    depth: int  # levels of descendants
    printed: Any  # the formatter's cached layout, or None
    parent: Node
    comments: Nodes  # empty until the formatter places them
    child_nodes: Nodes  # of every field; only for `for`
    first_child: Node
    last_child: Node
    next_sibling: Node
    previous_sibling: Node
    next: Node  # in the same list
    previous: Node
    def __bool__(self) -> bool: ...

class Nodes:
    """The children in one field. `len` walks them; an index out of range gives no node."""

    def __bool__(self) -> bool: ...
    def __len__(self) -> int: ...
    def __iter__(self) -> Iterator[Node]: ...
    def __getitem__(self, index: int) -> Node: ...
    def append(self, node: Node) -> None: ...

Field: Fields[int, int]
NO_NODE: Node

def attach(node: Node, field: int, child: Node) -> None:
    """Add a last child under a field that is chosen at run time."""

def attach_comment(node: Node, comment: Node) -> None: ...
def detach(node: Node) -> Node:
    """Take a node from its parent."""

def byte_of(node: Node, index: int) -> int:
    """A byte of the node's text, or zero outside it."""

def spells(node: Node, word: str) -> bool: ...
def slice_spells(node: Node, start: int, end: int, word: str) -> bool: ...
def same_text(one: Node, other: Node) -> bool: ...
