from fastlex.node import Node
from fastlex.problem import Problem

MAX_SOURCE_SIZE: int

END_TOKEN: int
WHITESPACE_TOKEN: int
LINE_COMMENT_TOKEN: int
BLOCK_COMMENT_TOKEN: int
INVALID_TOKEN: int
ERROR_KIND: int
COMMENT_KIND: int
TOO_DEEP: str  # in place of a rule, for a report that a parser gave up at one of its limits

class Tree:
    source: bytes
    language: str  # the subpackage of `fastlex` whose `Kind` and `Token` number this tree
    dialect: str
    seams: dict[int, object] | None  # where another tree is joined to this one
    depth: int
    out_of_memory: bool
    has_syntax_errors: bool
    problems: list[Problem]
    def __init__(self, source: bytes, language: str, dialect: str) -> None: ...

    # The rest is for compiled modules alone. A leaf is a token or a piece of trivia.
    root: Node
    size: int
    leaf_count: int
    def byte(self, position: int) -> int:
        """A byte of the source, or zero outside it."""

    def has_text(self, position: int, text: str) -> bool: ...
    def has_text_in_any_case(self, position: int, lowercase: str) -> bool: ...
    def leaf_kind(self, index: int) -> int: ...
    def leaf_start(self, index: int) -> int: ...
    def leaf_end(self, index: int) -> int: ...
    def leaf_at(self, position: int) -> int:
        """The index of the leaf that holds a byte."""

    def new_node(self, kind: int, start: int, end: int) -> Node: ...
