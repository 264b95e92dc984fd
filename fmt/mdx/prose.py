# compiled
"""Where Prettier prints the Markdown of an MDX file otherwise than that of a Markdown file."""

from fastlex.markdown.characters import is_indentation
from fastlex.markdown.kinds import Kind
from fastlex.node import Node
from fmt.layout.doc import Doc, hardline
from fmt.markdown.printer import Printer
from fmt.markdown.verbatim import is_directive
from fmt.markdown.words import is_inside_word
from fmt.source import find_byte, skip_spaces_back, source_lines, source_text


def separator_before(p: Printer, node: Node) -> Doc:
    previous = node.previous
    if node.parent.kind == Kind.Document and node.ignored and previous.ignored:
        # Both may be parts of one template literal, in which each blank line counts.
        return source_lines(p.tree, previous.end, skip_spaces_back(p.tree, node.start))
    if node.kind != Kind.Html or previous.kind != Kind.Paragraph:
        return ""
    if node.parent.kind == Kind.ListItem or is_directive(p, previous, ""):
        return ""
    return [hardline, hardline]


def has_blank_line_within(p: Printer, item: Node) -> bool:
    """Whether a list item has a blank line at any depth, even in a fence."""
    position = find_byte(p.tree, ord("\n"), item.start, item.end)
    while position < item.end:
        position += 1
        while is_indentation(p.byte(position)):
            position += 1
        if position < item.end and p.byte(position) == ord("\n"):
            return True
        position = find_byte(p.tree, ord("\n"), position, item.end)
    return False


def add_with_escapes(p: Printer, text: Node, start: int, end: int) -> None:
    """Add a range of text, in which each `*` is escaped, and each `_` but for one within a word."""
    position = start
    while position < end:
        marker = position + (p.byte(position) == ord("\\") and position + 1 < end)
        if p.byte(marker) in (ord("*"), ord("_")):
            is_bare = p.byte(marker) == ord("_") and is_inside_word(p, text, position, marker + 1)
            p.add(source_text(p.tree, start, position))
            p.add("" if is_bare else "\\")
            start = marker
        position = marker + 1
    p.add(source_text(p.tree, start, end))
