# compiled
"""The places where a dialect extends the printer and the safety check of Markdown."""

from fastlex.entry import entry_point
from fastlex.loading import import_module
from fastlex.markdown.kinds import FIRST_CODE, LAST_CODE, Kind
from fastlex.node import Node
from fastlex.problem import Problem
from fastlex.tree import Tree
from fmt.layout.doc import Doc
from fmt.markdown.printer import Printer
from fmt.markdown.transcript import Transcript
from fmt.mdx.code import is_comment_directive, keeps_indentation, print_code, print_comment
from fmt.mdx.meaning import transcribe_block_of_code, transcribe_paragraph, transcribe_span_of_code
from fmt.mdx.prose import add_with_escapes, has_blank_line_within, separator_before


def is_dialect_node(node: Node) -> bool:
    return FIRST_CODE <= node.kind <= LAST_CODE


def print_dialect_node(p: Printer, node: Node) -> Doc:
    return print_comment(p, node) if node.kind == Kind.Expression else print_code(p, node)


def dialect_keeps_indentation(p: Printer, block: Node) -> bool:
    """Whether a block of the dialect's own takes no further indentation in a list item."""
    return keeps_indentation(p, block)


def is_dialect_directive(p: Printer, node: Node, suffix: str) -> bool:
    """Whether a node is the dialect's own form of `prettier-ignore`, with that suffix."""
    return p.has_components and is_comment_directive(node, suffix)


def dialect_separator(p: Printer, node: Node) -> Doc:
    """What the dialect puts before a block, or an empty document to leave that to Markdown."""
    return separator_before(p, node) if p.has_components else ""


def spreads_item(p: Printer, item: Node) -> bool:
    """Whether a list item that has no blank line between its blocks is to be printed with them."""
    return p.has_components and p.list_stays_loose and has_blank_line_within(p, item)


def keeps_underlines(p: Printer) -> bool:
    """Whether a heading of one line that is underlined stays so, or else gets a `#`."""
    return not p.has_components


def adds_dialect_text(p: Printer, text: Node, start: int, end: int) -> bool:
    """Add a range of a text, if the dialect has its own way to escape it."""
    if p.has_components:
        add_with_escapes(p, text, start, end)
    return p.has_components


def transcribe_dialect_span(t: Transcript, node: Node) -> None:
    transcribe_span_of_code(t, node)


def transcribes_dialect_block(t: Transcript, node: Node) -> bool:
    """Transcribe a block, if it is the dialect's own or renders otherwise there."""
    if not t.has_components or not (is_dialect_node(node) or node.kind == Kind.Paragraph):
        return False
    t.begin_block(node)
    if node.kind == Kind.Paragraph:
        transcribe_paragraph(t, node)
    else:
        transcribe_block_of_code(t, node)
    return True


@entry_point
def find_misreading(tree: Tree, start: int, end: int, output: bytes) -> Problem | None:
    """Where a second reader of the dialect would take an output for something else.

    The output is that of a range of the tree's source.
    """
    if tree.dialect != "mdx1":
        return None
    found: Problem | None = import_module("fmt.mdx.comparison").find_change(
        tree, start, end, output
    )
    return found
