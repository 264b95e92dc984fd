"""Many small pieces of script as one region: the expressions and patterns in a component's markup.

A component has dozens, and a tree for each would cost far more than reading them. So they are
joined into one text, in which a header with its `Form` stands before each.
"""

from bisect import bisect_right
from collections.abc import Iterable, Sequence

from fastlex.js.snippets import parse_snippets
from fastlex.regions import Region, Replacement
from fastlex.tree import Tree
from fastlex.view import SyntaxNode

Snippet = tuple[SyntaxNode, int, int, int]  # the node that takes its layout, its form, its range

EDGE = b"\0"  # of a header. The scanner takes it for the end of the input.
HEADER = EDGE + b"%d" + EDGE


class Snippets(Region):
    """One or more snippets, in the order of the source. `dialect` is that of a script.

    Their tree is a program whose `children` are a `Snippet` for each.
    """

    is_module = True  # so its code is strict

    def __init__(
        self, snippets: Sequence[Snippet], dialect: str | None, edits: Iterable[Replacement] = ()
    ) -> None:
        first_node, _, first_start, _ = snippets[0]
        headers, position = [], first_start
        for _, form, start, end in snippets:
            headers.append((position, start, HEADER % form))
            position = end
        super().__init__(
            first_node, dialect, span=(first_start, position), edits=[*headers, *edits]
        )
        self.snippets = snippets
        if self.text.count(EDGE) != 2 * len(snippets):
            self.dialect = None

    def parse(self, dialect: str) -> Tree:
        return parse_snippets(self.text, dialect, self.is_module)

    def index_at(self, offset: int) -> int:
        """Which of the snippets holds a place in `text`."""
        return bisect_right(self.snippets, self.host_offset(offset), key=lambda each: each[2]) - 1

    def has_text_of(self, other: Region) -> bool:
        """Whether the snippets are the same, apart from the whitespace around each."""
        return self.text == other.text or _bare_pieces(self) == _bare_pieces(other)

    def host_replacement(self, start: int, end: int, text: bytes) -> Replacement | None:
        if EDGE in text or EDGE in self.text[start:end] or not start:
            return None  # it reaches outside its snippet
        return super().host_replacement(start, end, text)

    def host_ranges(self) -> list[tuple[int, int]]:
        pairs = zip(self.snippets, self.snippets[1:], strict=False)
        return [(end, start) for (_, _, _, end), (_, _, start, _) in pairs]


def _bare_pieces(region: Region) -> list[bytes]:
    return list(map(bytes.strip, region.text.split(EDGE)))
