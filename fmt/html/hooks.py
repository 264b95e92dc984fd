# compiled
"""The places where a dialect extends the printer and the safety check of HTML.

A dialect has a class `Layout` in its own `hooks` module, which extends this one and overrides what
it prints or compares differently. CONTRIBUTING.md has the recipe.
"""

from fastlex.entry import entry_point
from fastlex.languages import DIALECTS
from fastlex.node import Node, same_text
from fastlex.tree import Tree
from fmt.html.attributes import print_value
from fmt.html.comparison import Comparison
from fmt.html.document import print_markup
from fmt.html.equivalence import same_markup, same_value
from fmt.html.gaps import Gap, fixed_gap_before
from fmt.html.printer import Printer
from fmt.html.whitespace import Rendering
from fmt.layout.doc import Doc
from fmt.source import source_lines


class Layout:
    """How plain HTML is printed and compared. Each trait is zero unless `__init__` sets it."""

    reads_line_breaks: bool  # a line break and a space differ in meaning, so `fixed_gap` is asked
    tab_columns: int  # of a tab in code that only moves sideways. With zero, it stays a tab.

    # What the printer and the check both ask

    def is_block(self, r: Rendering, element: Node) -> bool:
        """Whether an element that is inline by its name is a block by its attributes."""
        return False

    def is_section(self, node: Node) -> bool:
        """Whether a node is a top-level part of a component's file, and so a block in any case."""
        return False

    def keeps_content(self, r: Rendering, element: Node) -> bool:
        """Whether all between the tags of an element stays as it is written."""
        return False

    def may_render_new_whitespace(self, element: Node) -> bool:
        """Whether indenting the content of an element may add whitespace to the page."""
        return True

    def fixed_gap(self, tree: Tree, start: int, end: int) -> int:
        """What some whitespace must stay: `Gap.Unbroken`, `Gap.Break`, or either: `Gap.Space`."""
        return Gap.Space

    def fixed_gap_between(self, tree: Tree, left: Node, right: Node) -> int:
        """The same for the whitespace between two siblings, where that shows."""
        return fixed_gap_before(self, tree, right.start)

    # Printing

    def indents_content(self, p: Printer, element: Node) -> bool:
        return True

    def keeps_unread_code(self, raw_text: Node) -> bool:
        """Whether raw text that has no layout stays as written. Otherwise it may move sideways."""
        return False

    def keeps_quotes(self, attribute: Node) -> bool:
        """Whether a value keeps the quotes that it has, or lacks, and nothing is escaped anew."""
        return False

    def print_markup(self, p: Printer) -> Doc:
        """The whole tree, with no final line break."""
        return print_markup(p)

    def print_region(self, p: Printer) -> Doc:
        """The whole tree, for a host in another language."""
        return self.print_markup(p)

    def print_value(self, p: Printer, attribute: Node) -> Doc:
        """All that follows the `=` of an attribute."""
        return print_value(p, attribute)

    def print_interpolation(self, p: Printer, interpolation: Node) -> Doc:
        return source_lines(p.tree, interpolation.start, interpolation.end)

    def print_construct(self, p: Printer, node: Node) -> Doc:
        """A child that only a dialect has: a block, a declaration or a message."""
        return source_lines(p.tree, node.start, node.end)

    def print_code(self, p: Printer, raw_text: Node, code: Doc) -> Doc:
        """The content of a script or a style, given the layout of its code."""
        return code

    # The safety check, which `fmt.nesting` completes by comparing the regions

    def same_markup(self, c: Comparison) -> bool:
        return same_markup(c)

    def same_value(self, c: Comparison, old: Node, new: Node) -> bool:
        """Whether two attributes that both have a value have the same one."""
        return same_value(c, old, new)

    def same_interpolation(self, c: Comparison, old: Node, new: Node) -> bool:
        return same_text(old, new)

    def same_construct(self, c: Comparison, old: Node, new: Node) -> bool:
        return same_text(old, new)


@entry_point
def layout_of(dialect: str) -> Layout:
    layout: Layout = DIALECTS[dialect].module("fmt", "hooks").Layout()
    return layout
