"""The screens by name, and the memory that those about repeats share."""

from fastlex.node import Node

SCREENS: dict[str, int]  # the address of each function, for `lint.matching`

# The rest is for compiled modules alone.
def line_breaks_until(first: Node, last: Node) -> int:
    """Count the line breaks from the start of one node, which has a word, to that of another."""

def forget_digests() -> None: ...
def is_digest_known(digest: int) -> bool:
    """Whether a digest may have been asked about since `forget_digests`."""
