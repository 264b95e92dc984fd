"""An index of where names occur, so that a rule need not search a file once for each name."""

from bisect import bisect_left
from collections.abc import Iterable

from fastlex.view import SyntaxNode


class Occurrences:
    """The offsets of some names, given as pairs of a name and an offset, in source order."""

    def __init__(self, places: Iterable[tuple[str, int]] = ()) -> None:
        self._offsets: dict[str, list[int]] = {}
        for name, offset in places:
            self._offsets.setdefault(name, []).append(offset)

    def count(self, name: str, within: SyntaxNode) -> int:
        """How often a name occurs in a node. The root holds the comments around its code too."""
        offsets = self._offsets.get(name, [])
        if not within.parent:
            return len(offsets)
        return bisect_left(offsets, within.end) - bisect_left(offsets, within.start)
