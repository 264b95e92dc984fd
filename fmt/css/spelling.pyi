"""For compiled modules alone."""

from fastlex.node import Node
from fastlex.tree import Tree
from fmt.layout.doc import Doc
from fmt.style import Style

def in_lowercase(node: Node) -> Doc: ...
def print_property(node: Node, keeps_case: bool) -> Doc:
    """Print a property's name, without the stray space of `--color- *`."""

def print_number(node: Node) -> Doc:
    """Print a number in its shortest spelling: `+.50E+01PX` becomes `+0.5e1px`."""

def print_string(style: Style, node: Node) -> Doc:
    """Print a string in the preferred quotes, unless the others need fewer escapes."""

def print_string_lines(style: Style, node: Node) -> Doc:
    """Like `print_string`, with literal lines for the line breaks in the string."""

def print_url(node: Node) -> Doc:
    """Print `url()` without the spaces around the address."""

def print_feature_name(tree: Tree, start: int, end: int) -> Doc:
    """Print a media feature's name in lower case and with single spaces.

    Comments, strings, escapes and custom names stay as they are.
    """

def with_literal_lines(doc: Doc) -> Doc:
    """The layout with a literal line for each line break inside one of its texts."""
