# compiled
"""The parts of a link. Each function gives the end of its part, or zero if there is none."""

from fastlex.markdown.characters import MASK, is_ascii_punctuation, is_gap
from fastlex.markdown.scanner import Scanner

LONGEST_LABEL = 999
DEEPEST_PARENTHESES = 32
DELETE = 0x7F


def _step(p: Scanner, position: int) -> int:
    """The position after a byte, or after both bytes of an escape."""
    is_escape = p.byte(position) == ord("\\") and is_ascii_punctuation(p.byte(position + 1))
    return position + 1 + is_escape


def _closed_end(p: Scanner, start: int, closer: int, on_one_line: bool) -> int:
    """The end of what opens at `start`, and may not hold its opener again."""
    position, opener = start + 1, p.byte(start)
    while p.byte(position) != closer:
        if p.byte(position) in (0, opener):
            return 0
        if on_one_line and p.byte(position) == ord("\n"):
            return 0
        position = _step(p, position)
    return position + 1


def label_end(p: Scanner, start: int) -> int:
    end = _closed_end(p, start, ord("]"), False) if p.byte(start) == ord("[") else 0
    return end if _count_characters(p, start + 1, end - 1) <= LONGEST_LABEL else 0


def _count_characters(p: Scanner, start: int, end: int) -> int:
    count = 0
    for position in range(start, end):
        count += p.byte(position) & 0xC0 != 0x80 and p.byte(position) < MASK
    return count


def footnote_label_end(p: Scanner, start: int) -> int:
    """The end of `[^label]`, which holds no space, or zero if there is none."""
    end = label_end(p, start) if p.byte(start + 1) == ord("^") else 0
    for position in range(start, end):
        if is_gap(p.byte(position)):
            return 0
    return end if p.byte(start + 2) != ord("]") else 0


def destination_end(p: Scanner, start: int) -> int:
    if p.byte(start) == ord("<"):
        return _closed_end(p, start, ord(">"), True)
    position, depth = start, 0
    while ord(" ") < p.byte(position) != DELETE:
        if p.byte(position) == ord("("):
            depth += 1
            if depth > DEEPEST_PARENTHESES:
                return 0
        elif p.byte(position) == ord(")"):
            if depth == 0:
                break
            depth -= 1
        position = _step(p, position)
    return position if depth == 0 and position > start else 0


def title_end(p: Scanner, start: int) -> int:
    opener = p.byte(start)
    if opener not in (ord('"'), ord("'"), ord("(")):
        return 0
    return _closed_end(p, start, ord(")") if opener == ord("(") else opener, False)


def wiki_link_end(p: Scanner, start: int) -> int:
    """The end of `[[page]]` on one line, or zero if there is none."""
    if p.byte(start + 1) != ord("["):
        return 0
    closer = p.find("]", start)
    if p.byte(closer + 1) != ord("]") or p.find("\n", start) < closer:
        return 0
    return closer + 2 if p.skip_spaces(start + 2) < closer else 0
