"""Generated code that remembers where it came from, and the error for code that has no C form."""

import ast
from collections.abc import Iterable
from typing import NamedTuple

STEP = "    "


class Line(NamedTuple):
    """A line of Cython, with the source line that errors, debuggers and coverage should name."""

    text: str
    path: str = ""
    number: int = 0


def indented(lines: Iterable[Line]) -> list[Line]:
    return [line._replace(text=STEP + line.text) for line in lines]


def block(header: Line, body: list[Line]) -> list[Line]:
    opening = header._replace(text=f"{header.text}:")
    return [opening, *indented(body or [header._replace(text="pass")])]


class Refusal(Exception):
    """Source that the build cannot compile with the meaning that it has in Python."""

    def __init__(self, path: str, place: ast.AST | int, reason: str) -> None:
        line = place if isinstance(place, int) else getattr(place, "lineno", 1)
        super().__init__(f"{path}:{line}: {reason}")
