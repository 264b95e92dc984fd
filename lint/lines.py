"""Where the lines of a source start, and how far into its line an offset is."""

from bisect import bisect_right
from collections.abc import Callable
from itertools import accumulate, pairwise

STRIDE = 512  # bytes between the places whose width is remembered
CONTINUATION_BYTES = bytes(range(0x80, 0xC0))  # in UTF-8, these start no character


def line_starts(source: bytes) -> list[int]:
    """Each offset that follows a line break, after 0. `bisect_right` then gives a line's number."""
    starts = [0, *accumulate(map(len, source.splitlines(keepends=True)))]
    return starts if source.endswith((b"\n", b"\r")) or not source else starts[:-1]


def character_count(text: bytes) -> int:
    return len(text.decode("utf-8", "replace"))


class Widths:
    """Measures stretches of a UTF-8 text, in a time that does not grow with their length.

    A minified file is one line, with any number of findings on it, in any order.
    """

    def __init__(self, text: bytes, measure: Callable[[bytes], int] = character_count) -> None:
        self._text = text
        self._measure = measure
        self._marks: list[int] = []
        self._totals: list[int] = []

    def between(self, start: int, end: int) -> int:
        if end - start <= STRIDE:
            return self._measure(self._text[start:end])
        return self._before(end) - self._before(start)

    def _before(self, offset: int) -> int:
        if not self._marks:
            self._marks = [0, *map(self._next_character, range(STRIDE, len(self._text), STRIDE))]
            pieces = (self._text[start:end] for start, end in pairwise(self._marks))
            self._totals = [0, *accumulate(map(self._measure, pieces))]
        index = bisect_right(self._marks, offset) - 1
        return self._totals[index] + self._measure(self._text[self._marks[index] : offset])

    def _next_character(self, offset: int) -> int:
        ahead = self._text[offset : offset + STRIDE]
        return offset + len(ahead) - len(ahead.lstrip(CONTINUATION_BYTES))
