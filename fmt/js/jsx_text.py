# compiled
"""What the text among an element's children renders as, for the safety check."""

from typing import NamedTuple

from fastlex.js.kinds import Kind
from fastlex.js.snippets import lends_children
from fastlex.node import Node, byte_of
from fmt.js.jsx_children import is_whitespace
from fmt.js.strings import string_spells

END = -1
CHILD = -2  # anything but text


class Reading(NamedTuple):
    """A place among the children, and the symbol that was read to get there."""

    symbol: int
    child: Node
    offset: int


def same_rendered_text(old: Node, new: Node, renders_breaks: bool) -> bool:
    """Whether two elements render the same text. Runs of spaces count as one, as in HTML.

    With `renders_breaks`, a line break between a word and its sibling is a space too.
    """
    left: Reading = Reading(CHILD, old.children[0], 0)
    right: Reading = Reading(CHILD, new.children[0], 0)
    ignores_spaces = lends_children(old)  # what they render is for the host to check
    while left.symbol == right.symbol and left.symbol != END:
        left = _read_past_spaces(left, renders_breaks, ignores_spaces)
        right = _read_past_spaces(right, renders_breaks, ignores_spaces)
    return left.symbol == right.symbol


def _read_past_spaces(last: Reading, renders_breaks: bool, ignores_spaces: bool) -> Reading:
    reading: Reading = _read(last.child, last.offset, renders_breaks)
    while reading.symbol == ord(" ") and (ignores_spaces or last.symbol == ord(" ")):
        reading = _read(reading.child, reading.offset, renders_breaks)
    return reading


def _is_dropped(text: Node, start: int, end: int, renders_breaks: bool) -> bool:
    """Whether white space that holds a line break renders nothing."""
    if start == 0:
        return end == text.length or not renders_breaks or not text.previous
    return end == text.length and not (renders_breaks and bool(text.next))


def _read(child: Node, offset: int, renders_breaks: bool) -> Reading:
    while child.kind == Kind.JSXText:
        end = offset
        has_newline = False
        while is_whitespace(byte_of(child, end)):
            has_newline = has_newline or byte_of(child, end) == ord("\n")
            end += 1
        if end > offset and not (has_newline and _is_dropped(child, offset, end, renders_breaks)):
            return Reading(ord(" "), child, end)
        if end < child.length:
            return Reading(byte_of(child, end), child, end + 1)
        child = child.next
        offset = 0
    if not child:
        return Reading(END, child, 0)
    return Reading(ord(" ") if string_spells(child.expression, " ") else CHILD, child.next, 0)
