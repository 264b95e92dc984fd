"""For compiled modules alone. The formatter's source has line feeds only."""

from fastlex.node import Node
from fastlex.tree import Tree
from fmt.layout.doc import Doc

def source_text(tree: Tree, start: int, end: int) -> Doc:
    """A slice of the source that holds no line break, as a document."""

def source_lines(tree: Tree, start: int, end: int) -> Doc:
    """A slice of the source as written, with literal lines for its line breaks."""

def unmeasured_text(tree: Tree, start: int, end: int) -> Doc:
    """A slice of the source that counts as one column. Nothing beside it may depend on a fit."""

def shared_length(one: Tree, left: int, other: Tree, right: int, at_most: int) -> int:
    """How many bytes are the same in two sources, from a place in each."""

def print_byte_order_mark(tree: Tree) -> Doc:
    """Print the byte order mark that starts the source, if there is one."""

def find_byte(tree: Tree, byte: int, start: int, end: int) -> int:
    """The first position of a byte in a range, or else the end of the range."""

def find_in_text(node: Node, byte: int, start: int) -> int:
    """The first index of a byte in a node's text from `start` on, or else the text's length."""

def next_comment_leaf(tree: Tree, index: int) -> int:
    """The first comment from a leaf on, or else the count of leaves."""

def skip_spaces(tree: Tree, position: int) -> int: ...
def skip_spaces_back(tree: Tree, position: int) -> int: ...
def spans_lines(tree: Tree, start: int, end: int) -> bool: ...
def ends_line(tree: Tree, position: int) -> bool:
    """Whether only spaces stand between a position and the next line break."""

def starts_line(tree: Tree, position: int) -> bool:
    """Whether only spaces stand between the previous line break and a position."""

def blank_line_after(tree: Tree, position: int) -> bool: ...
def blank_line_before(tree: Tree, position: int) -> bool: ...
def next_token_start(tree: Tree, position: int) -> int:
    """Skip whitespace and comments."""

def previous_token_end(tree: Tree, position: int) -> int: ...
