"""Between byte offsets and the protocol's lines and columns."""

import re
from bisect import bisect_right

from lsprotocol.types import Position, Range

# The client chooses what a column counts: the codec for each choice, and its bytes per unit.
UNITS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Positions:
    """With `follows_mark`, the client's text has a byte-order mark before this one."""

    def __init__(self, text: bytes, encoding: str, follows_mark: bool = False) -> None:
        self._text = text
        self._is_ascii = text.isascii()
        self._codec, self._unit = UNITS[encoding]
        self._mark_width = len("\ufeff".encode(self._codec)) // self._unit * follows_mark
        self._starts = [0, *(found.end() for found in re.finditer(rb"\r\n?|\n", text))]
        self._last = (0, 0)  # offset and column, so that one long line is counted only once

    def range_of(self, start: int, end: int) -> Range:
        return Range(self._position_of(start), self._position_of(end))

    def lines_of(self, start: int, end: int) -> tuple[int, int]:
        """The first line and the last that a span of bytes lies on."""
        return self._line_of(start), self._line_of(max(start, end - 1))

    def offset_of_line(self, line: int) -> int:
        return self._starts[line] if line < len(self._starts) else len(self._text)

    def _line_of(self, offset: int) -> int:
        return bisect_right(self._starts, offset) - 1

    def _position_of(self, offset: int) -> Position:
        line = self._line_of(offset)
        start = self._starts[line]
        margin = 0 if line else self._mark_width
        if self._is_ascii:
            return Position(line, margin + offset - start)
        known, column = self._last if start <= self._last[0] <= offset else (start, 0)
        passed = self._text[known:offset].decode("utf-8", "replace")
        column += len(passed.encode(self._codec)) // self._unit
        self._last = (offset, column)
        return Position(line, margin + column)
