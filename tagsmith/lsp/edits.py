"""Small edits from one text to another, so that cursors, marks and folds stay where they are.

Formatting keeps nearly every word, in order. Pairing the words off takes linear time, where a
general diff could take quadratic, and whatever differs between two pairs is an edit.
"""

import re
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

WORD = re.compile(rb"([\w\x80-\xff]+)")  # it never ends inside a character
LOOKAHEAD = 8
SKIPS = sorted(product(range(LOOKAHEAD), repeat=2), key=sum)


class Edit(NamedTuple):
    start: int
    end: int
    text: bytes


def edits_between(before: bytes, after: bytes) -> list[Edit]:
    edits = []
    for start, old_gap, new_gap in _differing_gaps(before, after):
        for old, new in _by_line(old_gap, new_gap):
            if old != new:
                edits.append(_trimmed(start, old, new))
            start += len(old)
    return edits


def apply_edits(text: bytes, edits: list[Edit]) -> bytes:
    pieces, position = [], 0
    for edit in edits:
        pieces += [text[position : edit.start], edit.text]
        position = edit.end
    return b"".join([*pieces, text[position:]])


def _differing_gaps(before: bytes, after: bytes) -> Iterator[tuple[int, bytes, bytes]]:
    """Each stretch between paired words that changes: its offset, its old text and its new."""
    old, new = WORD.split(before), WORD.split(after)  # the words are at the odd indexes
    offset = old_next = new_next = 0
    for old_word, new_word in [*_paired_words(old, new), (len(old), len(new))]:
        old_gap, new_gap = b"".join(old[old_next:old_word]), b"".join(new[new_next:new_word])
        if old_gap != new_gap:
            yield offset, old_gap, new_gap
        offset += len(old_gap) + (len(old[old_word]) if old_word < len(old) else 0)
        old_next, new_next = old_word + 1, new_word + 1


def _paired_words(old: list[bytes], new: list[bytes]) -> Iterator[tuple[int, int]]:
    left = right = 1
    while left < len(old) and right < len(new):
        if old[left] == new[right]:
            yield left, right
            left, right = left + 2, right + 2
        else:
            left, right = _next_agreement(old, new, left, right)


def _next_agreement(old: list[bytes], new: list[bytes], left: int, right: int) -> tuple[int, int]:
    """The nearest place where two words in a row are the same, or else one word further."""
    for old_skip, new_skip in SKIPS:
        at_old, at_new = left + 2 * old_skip, right + 2 * new_skip
        if old[at_old : at_old + 3 : 2] == new[at_new : at_new + 3 : 2]:
            return at_old, at_new
    return left + 2, right + 2


def _by_line(old: bytes, new: bytes) -> list[tuple[bytes, bytes]]:
    """Cut a gap at line breaks, so that formatting a range can take one line and leave the next."""
    old_lines, new_lines = re.split(rb"(?<=\n)", old), re.split(rb"(?<=\n)", new)
    if len(old_lines) == len(new_lines):
        return list(zip(old_lines, new_lines, strict=True))
    if len(old_lines) == 1 or len(new_lines) == 1:
        return [(old, new)]
    return [(b"".join(old_lines[:-1]), b"".join(new_lines[:-1])), (old_lines[-1], new_lines[-1])]


def _trimmed(start: int, old: bytes, new: bytes) -> Edit:
    """An edit without the start and end that both texts share. It splits no character or CRLF."""
    old_parts, new_parts = (re.findall(rb"(?s)\r\n|.[\x80-\xbf]*", text) for text in (old, new))
    while old_parts and new_parts and old_parts[-1] == new_parts[-1]:
        old_parts.pop()
        new_parts.pop()
    shared = 0
    while shared < min(len(old_parts), len(new_parts)) and old_parts[shared] == new_parts[shared]:
        shared += 1
    start += sum(map(len, old_parts[:shared]))
    return Edit(start, start + sum(map(len, old_parts[shared:])), b"".join(new_parts[shared:]))
