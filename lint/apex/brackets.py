"""Splits Apex at its brackets, which is all the structure that an outline needs."""

import re
from collections.abc import Iterator

NOT_CODE = r"""(?s)//[^\r\n]*|/\*.*?(?:\*/|\Z)|('''.*?(?:'''|\Z)|'(?:\\.|[^'\\\r\n])*+'?)"""


def bare_code(text: bytes) -> str:
    """A source in lower case, without its comments, and with every string emptied."""
    return re.sub(NOT_CODE, lambda found: "''" if found[1] else " ", text.decode()).lower()


def groups_in(code: str, brackets: str) -> Iterator[tuple[str, str | None]]:
    """For each outermost pair of some brackets, the text before it and the text inside it.

    The text after the last pair comes with None.
    """
    depth = before = inside = 0
    for bracket in re.finditer(f"[{re.escape(brackets)}]", code):
        if bracket[0] == brackets[0]:
            inside = inside if depth else bracket.end()
            depth += 1
        elif depth:
            depth -= 1
            if not depth:
                yield code[before : inside - 1], code[inside : bracket.start()]
                before = bracket.end()
    yield code[before:], None
