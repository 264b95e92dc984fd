# compiled
"""Recognises the lines that mean something to the tools which extend Markdown.

To CommonMark, `:::tip` or `!!! note` is text like any other, free to be joined and wrapped. To
Docusaurus, MkDocs and their kin it is a marker, and must have its line to itself.
"""

from enum import IntEnum, auto

from fastlex.markdown.characters import is_alphanumeric, is_gap, is_letter, is_one_of
from fastlex.markdown.kinds import Kind
from fastlex.node import Node
from fmt.markdown.printer import Printer
from fmt.source import find_byte

FENCE_SIZE = 3
LONGEST_ABBREVIATION = 80


class Marker(IntEnum):
    Absent = 0
    Admonition = auto()  # what belongs to it is indented under it
    Other = auto()


def marker_at(p: Printer, start: int) -> int:
    """The marker that the text at a position would be, if it were the first on its line."""
    byte, following = p.byte(start), p.byte(start + 1)
    if _is_admonition(p, start):
        return Marker.Admonition
    is_marker = False
    if byte == ord(":"):  # a container such as `:::tip` or `::card`, or a definition of a term
        is_marker = following == ord(":") or is_gap(following)
    elif byte == ord("{"):  # attributes, as in `{: .note }` and `{ #id }`
        is_marker = is_one_of(p.byte(start + 2) if following == ord(" ") else following, ":.#")
    elif byte == ord("*"):
        is_marker = following == ord("[") and _defines_abbreviation(p, start)
    elif byte == ord("/"):  # a block of PyMdown
        is_marker = p.tree.has_text(start, "///")
    else:  # an included file
        is_marker = p.tree.has_text(start, "--8<--") or p.tree.has_text(start, "<<< ")
    return Marker.Other if is_marker else Marker.Absent


def _is_admonition(p: Printer, start: int) -> bool:
    """Whether the text is MkDocs' `!!! note`, its foldable `???+ note` or its `=== "Tab"`."""
    byte = p.byte(start)
    if not is_one_of(byte, "!?=") or p.byte(start + 1) != byte or p.byte(start + 2) != byte:
        return False
    position = start + FENCE_SIZE
    while is_one_of(p.byte(position), "+!") and position < start + FENCE_SIZE + 2:
        position += 1
    position += p.byte(position) == ord(" ")
    return p.byte(position) == ord('"') or (byte != ord("=") and is_letter(p.byte(position)))


def _defines_abbreviation(p: Printer, start: int) -> bool:
    """Whether the text is like `*[HTML]: Hypertext Markup Language`."""
    closer = find_byte(p.tree, ord("]"), start, min(start + LONGEST_ABBREVIATION, p.tree.size))
    return p.tree.has_text(closer, "]:")


def begin_line(p: Printer, start: int) -> bool:
    """Note a line of a paragraph as the current one. Return whether it must stay one line."""
    paragraph = p.paragraph
    follows_marker = start > paragraph.start and p.whole_line_end > paragraph.start
    is_whole = (
        marker_at(p, start) != Marker.Absent
        or (follows_marker and _is_option(p, start))
        or (start == paragraph.start and _is_alert(p, paragraph))
    )
    p.whole_line_end = find_byte(p.tree, ord("\n"), start, p.tree.size) if is_whole else 0
    return is_whole


def _is_option(p: Printer, start: int) -> bool:
    """Whether the text is like MyST's `:class: wide`."""
    end = skip_name(p, start + 1)
    return p.byte(start) == ord(":") and end > start + 1 and p.byte(end) == ord(":")


def _is_alert(p: Printer, paragraph: Node) -> bool:
    """Whether a paragraph opens a quote with GitHub's `[!NOTE]` or Obsidian's `[!tip] Title`."""
    if paragraph.parent.kind != Kind.Blockquote or paragraph.previous:
        return False
    return p.tree.has_text(paragraph.start, "[!") and is_letter(p.byte(paragraph.start + 2))


def skip_name(p: Printer, position: int) -> int:
    while is_alphanumeric(p.byte(position)) or is_one_of(p.byte(position), "-_"):
        position += 1
    return position
