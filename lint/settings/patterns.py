"""Turns the regular expressions of ESLint's settings into Python's."""

import re
import sys
import unicodedata
from itertools import groupby

# An escape, with a property's name or a code point if it has one; a named group; a bracket.
PIECE = r"\\([pP])\{(\w+)\}|\\u\{(\w+)\}|\\k<(\w+)>|\\.|\(\?<(?![=!])|\[\^\]|[\[\]]"


def python_pattern(pattern: str) -> str:
    """A regular expression in Python's syntax, unchanged if it is already. Raises ValueError."""
    try:
        return re.compile(pattern).pattern
    except (re.error, OverflowError, RecursionError):
        pass
    try:
        return re.compile(re.sub(PIECE, _Translator(), pattern)).pattern
    except (re.error, OverflowError, RecursionError) as error:
        raise ValueError(str(error)) from None


class _Translator:
    def __init__(self) -> None:
        self._in_class = False

    def __call__(self, piece: re.Match[str]) -> str:
        sign, category, code_point, group = piece.groups()
        if category:
            ranges = _ranges_of(category, is_wanted=sign == "p")
            return ranges if self._in_class else f"[{ranges}]"
        if code_point:
            return f"\\U{code_point:0>8}"
        if group:
            return f"(?P={group})"
        if piece[0] in "[]":
            self._in_class = piece[0] == "["
        elif not self._in_class:
            return {"(?<": "(?P<", "[^]": r"[\s\S]"}.get(piece[0], piece[0])
        return piece[0]


def _ranges_of(category: str, is_wanted: bool) -> str:
    """The characters in a general category such as `Lu`, or outside it, as a class spells them."""
    runs = groupby(
        range(sys.maxunicode + 1), lambda code: unicodedata.category(chr(code)).startswith(category)
    )
    ranges: dict[bool, str] = {True: "", False: ""}
    for is_member, run in runs:
        codes = list(run)
        ranges[is_member] += f"\\U{codes[0]:08x}-\\U{codes[-1]:08x}"
    if not ranges[True]:
        raise ValueError(f"`{category}` is no general category, such as `L` or `Lu`")
    return ranges[is_wanted]
