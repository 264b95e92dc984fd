"""For compiled modules alone."""

from fastlex.node import Node
from fmt.layout.doc import Doc

def print_string(node: Node, prefer_single: bool) -> Doc:
    """Print a string in the quotes that need fewer escapes."""

def print_in_quotes(node: Node, quote: int) -> Doc: ...
def print_attribute_string(node: Node, prefer_single: bool) -> Doc:
    """Print a JSX string in the quotes that need fewer escapes, which are `&quot;` and `&apos;`."""

def print_directive(node: Node, prefer_single: bool) -> Doc:
    """Print a directive. It means its exact text, so one that holds a quote stays as it is."""

def print_unquoted(node: Node) -> Doc: ...
def holds_identifier(node: Node) -> bool:
    """Whether the string, as written, is a name in ES5."""

def holds_plain_number(node: Node) -> bool: ...
def same_string(one: Node, other: Node, in_attribute: bool) -> bool:
    """Whether two strings, or keys of any sort, differ at most in their quotes."""
