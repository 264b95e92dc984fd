"""For compiled modules alone."""

from fastlex.node import Node
from fastlex.tree import Tree
from fmt.layout.doc import Doc
from fmt.style import Style

class Printer:
    tree: Tree
    style: Style
    in_template: bool  # in a JavaScript template, where a backtick would need an escape
    has_components: bool

    # About the lists around the block being printed
    list_depth: int
    list_alternates: bool  # the nearest takes the second marker, to stay apart from the one before
    list_stays_loose: bool
    in_unaligned_list: bool

    # About the text being printed
    in_cell: bool
    can_wrap: bool
    keeps_spacing: bool
    in_emphasis: bool
    in_any_emphasis: bool  # strong emphasis counts too
    paragraph: Node  # absent unless the text is a paragraph whose lines are joined or filled
    whole_line_end: int  # of the current line if it is a marker of some extension, or else zero
    def __init__(self, tree: Tree, style: Style) -> None: ...
    def byte(self, position: int) -> int:
        """A byte of the source, in which the prefixes of containers are masked."""

    def lines(self, start: int, end: int, separator: Doc) -> Doc:
        """Print a range as written, without the prefixes of its containers."""

    def holds(self, start: int, end: int, text: str) -> bool:
        """Whether a text of two bytes is in a range."""

    def longest_run(self, start: int, end: int, byte: int) -> int: ...

    # The text of a block is gathered piece by piece, whatever spans it lies in.
    def begin_prose(self, can_wrap: bool) -> None: ...
    def add(self, doc: Doc) -> None: ...
    def add_line(self, separator: Doc) -> None:
        """Add a line break, or a place for one."""

    def end_prose(self) -> Doc: ...

def longest_printed_run(doc: Doc, byte: int) -> int: ...
def repeated(byte: int, count: int) -> Doc: ...
def decimal(number: int) -> Doc: ...
