"""Converts between byte offsets and the protocol's lines and columns."""

import re
from bisect import bisect_right

from lsprotocol.types import Position, Range

from lint.lines import Widths

# The client chooses what a column counts: the codec for each choice, and its bytes per unit.
UNITS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Positions:
    """The lines of a text. With `follows_mark`, the client's copy starts with a byte-order mark."""

    def __init__(self, text: bytes, encoding: str, follows_mark: bool = False) -> None:
        self._text = text
        self._is_ascii = text.isascii()
        self._codec, self._unit = UNITS[encoding]
        self._mark_width = len("\ufeff".encode(self._codec)) // self._unit * follows_mark
        self._starts = [0, *(found.end() for found in re.finditer(rb"\r\n?|\n", text))]
        self._widths = Widths(text, self._measure)
        self.line_count = len(self._starts)

    def range_of(self, start: int, end: int) -> Range:
        return Range(self._position_of(start), self._position_of(end))

    def lines_of(self, start: int, end: int) -> tuple[int, int]:
        """The first line and the last that a span of bytes lies on."""
        return self._line_of(start), self._line_of(max(start, end - 1))

    def offset_of_line(self, line: int) -> int:
        return self._starts[line] if line < self.line_count else len(self._text)

    def offset_of(self, position: Position) -> int:
        """A column past the end of its line means that end."""
        start, end = map(self.offset_of_line, (position.line, position.line + 1))
        column = max(position.character - self.margin_of(position.line), 0)
        units = self._text[start:end].rstrip(b"\r\n").decode().encode(self._codec)
        return start + len(units[: column * self._unit].decode(self._codec, "ignore").encode())

    def margin_of(self, line: int) -> int:
        """The columns that the client has before a line's text: those of a byte-order mark."""
        return 0 if line else self._mark_width

    def width_of(self, start: int, end: int) -> int:
        """How many columns a span of bytes takes."""
        return end - start if self._is_ascii else self._widths.between(start, end)

    def _measure(self, text: bytes) -> int:
        return len(text.decode("utf-8", "replace").encode(self._codec)) // self._unit

    def _line_of(self, offset: int) -> int:
        return bisect_right(self._starts, offset) - 1

    def _position_of(self, offset: int) -> Position:
        line = self._line_of(offset)
        return Position(line, self.margin_of(line) + self.width_of(self._starts[line], offset))
