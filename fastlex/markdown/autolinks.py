# compiled
"""Addresses that are links by themselves. Each function gives an end, or zero for no link."""

from fastlex.markdown.characters import (
    SPACE,
    WORDLIKE,
    is_alphanumeric,
    is_gap,
    is_letter,
    is_one_of,
    sort_of,
)
from fastlex.markdown.scanner import Scanner

SHORTEST_SCHEME = 2
LONGEST_SCHEME = 32
LONGEST_DOMAIN = 253
LONGEST_DOMAIN_PART = 63
TRAILING_PUNCTUATION = "!\"')*,.:;?_~]"


def bracketed_autolink_end(p: Scanner, start: int) -> int:
    """The end of `<https://example.com>` or `<name@example.com>`, or zero if there is none."""
    end = _address_end(p, start + 1)
    if end == 0:
        end = _email_end(p, start + 1)
    return end + 1 if end > 0 and p.byte(end) == ord(">") else 0


def _address_end(p: Scanner, start: int) -> int:
    position = start
    while is_alphanumeric(p.byte(position)) or is_one_of(p.byte(position), "+.-"):
        position += 1
    if not is_letter(p.byte(start)) or p.byte(position) != ord(":"):
        return 0
    if not SHORTEST_SCHEME <= position - start <= LONGEST_SCHEME:
        return 0
    while p.byte(position) > ord(" ") and not is_one_of(p.byte(position), "<>\x7f"):
        position += 1
    return position


def _email_end(p: Scanner, start: int) -> int:
    position = start
    while is_alphanumeric(p.byte(position)) or is_one_of(p.byte(position), ".!#$%&'*+/=?^_`{|}~-"):
        position += 1
    if position == start or p.byte(position) != ord("@"):
        return 0
    while True:
        part = position + 1
        position = part
        while is_alphanumeric(p.byte(position)) or p.byte(position) == ord("-"):
            position += 1
        if not 0 < position - part <= LONGEST_DOMAIN_PART:
            return 0
        if p.byte(part) == ord("-") or p.byte(position - 1) == ord("-"):
            return 0
        if p.byte(position) != ord("."):
            return position


def bare_autolink_start(p: Scanner, position: int, earliest: int) -> int:
    """Where the `https` or `www` starts whose `:` or `.` is at a position, or else -1."""
    start = position
    while start > earliest and is_letter(p.byte(start - 1)):
        start -= 1
    if p.tree.has_text_in_any_case(start, "www."):
        before = p.byte(start - 1) if start > earliest else ord(" ")
        return start if is_gap(before) or is_one_of(before, "(*_[]~") else -1
    if p.tree.has_text_in_any_case(start, "http://"):
        return start
    return start if p.tree.has_text_in_any_case(start, "https://") else -1


def bare_autolink_end(p: Scanner, position: int) -> int:
    """The end of a link with no brackets, or zero.

    GitHub's rule: it runs to the next space, less the punctuation of the sentence around it.
    """
    if p.byte(position) == ord(":"):
        position += 3
        if sort_of(p.character(position)) != WORDLIKE:
            return 0
    end = _domain_end(p, position)
    return _path_end(p, end) if end > 0 else 0


def _domain_end(p: Scanner, start: int) -> int:
    """The end of a valid domain, or zero. Its last two parts may hold no underscore."""
    parts_since_underscore = 2
    for position in range(start, start + LONGEST_DOMAIN):
        byte = p.byte(position)
        is_name = is_alphanumeric(byte) or byte == ord("-") or byte >= 0x80
        if not is_name and (not is_one_of(byte, "._") or _ends_link(p, _trail_end(p, position))):
            return position if parts_since_underscore >= 2 else 0
        if byte == ord("_"):
            parts_since_underscore = 0
        parts_since_underscore += byte == ord(".")
    return 0


def _path_end(p: Scanner, position: int) -> int:
    open_parentheses = 0
    checked_end = 0  # punctuation up to here is known not to end the link
    while not _is_space_or_tag(p, position):
        byte = p.byte(position)
        if byte == ord(")") and open_parentheses > 0:
            open_parentheses -= 1
        elif byte == ord("("):
            open_parentheses += 1
        elif position >= checked_end and not is_alphanumeric(byte):
            checked_end = _trail_end(p, position)
            if _ends_link(p, checked_end):
                break
        position += 1
    return position


def _trail_end(p: Scanner, position: int) -> int:
    """Skip what could be a sentence's punctuation, such as `).` or `&quot;`."""
    while not _ends_link(p, position):
        end = position + 1
        if p.byte(position) == ord("&"):
            while is_letter(p.byte(end)):
                end += 1
            if end == position + 1 or p.byte(end) != ord(";"):
                break
        elif not is_one_of(p.byte(position), TRAILING_PUNCTUATION):
            break
        position = end
    return position


def _ends_link(p: Scanner, position: int) -> bool:
    if p.byte(position) == ord("]") and is_one_of(p.byte(position + 1), "(["):
        return True
    return _is_space_or_tag(p, position)


def _is_space_or_tag(p: Scanner, position: int) -> bool:
    byte = p.byte(position)
    if byte >= 0xC0:
        return sort_of(p.character(position)) == SPACE
    return byte in (0, ord(" "), ord("\t"), ord("\n"), ord("<"))
