"""Puts a run of imports in order, and writes it out with its comments and blank lines."""

import re
from operator import attrgetter

from fastlex.js.imports.comments import line_break_at
from fastlex.js.imports.orders import (
    BARRIER,
    FIXED,
    FIXED_IN_GROUP,
    JOINS_IMPORT,
    MOVES,
    STAYS,
    Order,
)
from fastlex.js.imports.runs import Item

Replacement = tuple[int, int, bytes]  # a start, an end, and the text to put between them

RANK, GROUP, ROLE = attrgetter("place.rank"), attrgetter("place.group"), attrgetter("role")
BLANK_LINES = rb"(/\*(?s:.*?)\*/|//.*)|(\r?\n)(?:[ \t]*\r?\n)+"  # or a comment, to pass over


def arranged(items: list[Item]) -> list[Item]:
    """The items in order. Those that rank the same keep theirs."""
    if not any(map(ROLE, items)):  # all of them move
        return sorted(items, key=RANK)
    result: list[Item] = []
    section: list[Item] = []
    for item in items:
        if item.role == BARRIER:
            result += [*_sorted_around_fixed(section), item]
            section = []
        else:
            section.append(item)
    return result + _sorted_around_fixed(section)


def _sorted_around_fixed(section: list[Item]) -> list[Item]:
    moving = sorted([item for item in section if item.role == MOVES], key=RANK)
    grouped = sorted([item for item in section if item.role != FIXED], key=GROUP)
    return _filled(section, _filled(grouped, moving, FIXED_IN_GROUP), FIXED)


def _filled(slots: list[Item], others: list[Item], role: int) -> list[Item]:
    """Keep the items of a role in their slots, and fill the other slots in turn."""
    remaining = iter(others)
    return [item if item.role == role else next(remaining) for item in slots]


def sorted_run(items: list[Item], order: Order) -> Replacement | None:
    """The edit that sorts a run, or None if it is sorted."""
    source, start, end = items[0].node.tree.source, items[0].start, items[-1].end
    line_break = line_break_at(source, start)
    blank_line = line_break.rstrip(b" \t") + line_break
    pieces: list[bytes] = []
    previous = None
    for former, item in zip(items, arranged(items), strict=True):
        if previous:
            if former.loose and order.loose_comments == STAYS:
                pieces += [line_break, without_blank_lines(former.loose).rstrip()]
            pieces.append(blank_line if order.separates(previous, item) else line_break)
        is_plain = not (item.loose or item.above or item.beside)
        pieces.append(item.place.text if is_plain else _with_comments(item, order))
        previous = item
    text = b"".join(pieces)
    if text == source[start:end]:
        return None
    line_end = source.find(b"\n", end)
    has_code_beside = source[end : line_end if line_end >= 0 else None].strip()
    if has_code_beside and previous and (previous.beside or not text.endswith(b";")):
        text += line_break
    return start, end, text


def _with_comments(item: Item, order: Order) -> bytes:
    loose = b"" if order.loose_comments == STAYS else item.loose
    if order.loose_comments == JOINS_IMPORT:
        loose = without_blank_lines(loose)
    return loose + item.above + item.place.text + item.beside


def without_blank_lines(text: bytes) -> bytes:
    """Some code or comments, with no blank line but those inside a comment."""
    return re.sub(BLANK_LINES, lambda found: found[1] or found[2], text)
