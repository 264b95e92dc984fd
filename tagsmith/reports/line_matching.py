"""Pairs off the lines of two texts. difflib alone is quadratic when every other line changes."""

from bisect import bisect_left
from collections import Counter
from difflib import Match, SequenceMatcher


class LineMatcher(SequenceMatcher[bytes]):
    """Pairs the lines that occur once in each text, and leaves the gaps between to difflib."""

    def __init__(self, old: list[bytes], new: list[bytes]) -> None:
        super().__init__(None, [], [])
        self._old = old
        self._new = new

    def get_matching_blocks(self) -> list[Match]:
        blocks: list[Match] = []
        left = right = 0
        for old_end, new_end in [*_anchors(self._old, self._new), (len(self._old), len(self._new))]:
            if old_end > left and new_end > right:
                gap = SequenceMatcher(None, self._old[left:old_end], self._new[right:new_end])
                for block in gap.get_matching_blocks()[:-1]:
                    _add(blocks, Match(left + block.a, right + block.b, block.size))
            if old_end < len(self._old):
                _add(blocks, Match(old_end, new_end, 1))
            left, right = old_end + 1, new_end + 1
        return [*blocks, Match(len(self._old), len(self._new), 0)]


def _add(blocks: list[Match], block: Match) -> None:
    """Append a block of matching lines, or join it to the last one.

    Blocks that touch must be one, or each would get its own lines of context.
    """
    last = blocks[-1] if blocks else None
    if last and (last.a + last.size, last.b + last.size) == (block.a, block.b):
        blocks[-1] = Match(last.a, last.b, last.size + block.size)
    else:
        blocks.append(block)


def _anchors(old: list[bytes], new: list[bytes]) -> list[tuple[int, int]]:
    """The longest run of unique lines that is in the same order in both, by patience sorting."""
    old_counts, new_counts = Counter(old), Counter(new)
    places = {line: at for at, line in enumerate(new) if old_counts[line] == new_counts[line] == 1}
    tops: list[int] = []
    previous: dict[int, int | None] = {}
    for at, line in enumerate(old):
        if line in places:
            pile = bisect_left(tops, places[line], key=lambda top: places[old[top]])
            previous[at] = tops[pile - 1] if pile else None
            tops[pile : pile + 1] = [at]
    anchors = []
    last = tops[-1] if tops else None
    while last is not None:
        anchors.append((last, places[old[last]]))
        last = previous[last]
    return anchors[::-1]
