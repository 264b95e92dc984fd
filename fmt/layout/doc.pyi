"""A document is a string literal, a list of documents, or what a function here returns.

Finish a `list[Doc]` before putting it inside another document. All but `Workspace` is for compiled
modules alone.
"""

from collections.abc import Sequence
from typing import TypeAlias

from fastlex.node import Node

class _Layout: ...

Doc: TypeAlias = str | _Layout | Sequence[Doc]

class Workspace:
    def __enter__(self) -> None: ...
    def __exit__(self, *exception: object) -> None: ...

line: Doc  # a space, or a line break if the enclosing group breaks
softline: Doc  # nothing, or a line break if the enclosing group breaks
hardline: Doc  # always a line break; breaks every enclosing group
untrimmed_line: Doc  # a hardline that keeps the spaces before it
literalline: Doc  # a hardline that is not indented and trims nothing
break_parent: Doc  # prints nothing; breaks every enclosing group
line_suffix_boundary: Doc  # a line break, if a line suffix is waiting

def text_of(node: Node) -> Doc:
    """The node's first token."""

def join(separator: Doc, parts: list[Doc]) -> Doc: ...
def fill(parts: list[Doc]) -> Doc:
    """Fill lines with items and separators. A separator breaks if the next item does not fit."""

def group(contents: Doc, broken: bool = False) -> Doc:
    """Print the contents on one line if that fits, and otherwise break their own lines."""

def new_mark() -> Doc:
    """A name for a group, so that other documents can ask whether it broke."""

def marked_group(mark: Doc, contents: Doc, broken: bool = False) -> Doc: ...
def choice(layouts: list[Doc], broken: bool = False) -> Doc:
    """Print the first layout whose first line fits, or else the last one, broken."""

def indent(contents: Doc) -> Doc: ...
def align(columns: int, contents: Doc) -> Doc: ...
def dedent(contents: Doc) -> Doc:
    """Undo the innermost `indent` or `align`."""

def dedent_to_root(contents: Doc) -> Doc: ...
def mark_root(contents: Doc) -> Doc:
    """Make literal lines and `dedent_to_root` in the contents return to the present indentation."""

def prefixed(text: Doc, contents: Doc) -> Doc:
    """Like `align`, with plain text such as `> ` in place of the columns. It never becomes tabs."""

def if_break(broken: Doc, flat: Doc = "") -> Doc: ...
def if_group_breaks(mark: Doc, broken: Doc, flat: Doc = "") -> Doc: ...
def indent_if_group_breaks(mark: Doc, contents: Doc) -> Doc: ...
def line_suffix(contents: Doc) -> Doc:
    """Hold the contents back until just before the next line break, as for a trailing comment."""

def remove_lines(doc: Doc) -> Doc:
    """The document as it prints flat. Hard lines stay, and a choice may still take them."""

def will_break(doc: Doc) -> bool: ...
def can_break(doc: Doc) -> bool: ...
def is_empty(doc: Doc) -> bool: ...
def is_plain_text(doc: Doc) -> bool: ...
def flat_width(doc: Doc) -> int: ...
