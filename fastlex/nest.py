"""A file as a nest of trees: its own, and one for each region of another language in it.

The formatter and the linter both work on a nest. They differ only in which regions they read.
"""

from collections.abc import Callable, Sequence

from fastlex.languages import DIALECTS
from fastlex.tree import Tree

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from fastlex.regions import Region

    # Given a tree and its regions, those to keep. One whose `dialect` is None is not parsed.
    Reading = Callable[[Tree, list[Region]], list[Region]]

MAX_LEVELS = 16  # of a region in a region. Each level reads the same bytes again.


class Nest:
    """A tree, and in `guests` each of its regions with that region's own nest.

    A region that was not read has None for a nest. One that does not parse has a nest whose tree
    has syntax errors. `depth` is that of all the trees together.

    `regions` replaces those that the tree's dialect would find.
    """

    __slots__ = ("depth", "guests", "reading", "tree")

    def __init__(
        self,
        tree: Tree,
        reading: "Reading",
        regions: "Sequence[Region] | None" = None,
        level: int = 0,
    ) -> None:
        self.tree = tree
        self.reading = reading
        self.depth = tree.depth
        self.guests: list[tuple[Region, Nest | None]] = []
        if regions is None:
            regions = _regions_in(tree, reading)
        if regions:
            self.guests = [(region, self._nest_of(region, level + 1)) for region in regions]
            self.depth += max((nest.depth for _, nest in self.guests if nest), default=0)

    def _nest_of(self, region: "Region", level: int) -> "Nest | None":
        if not region.dialect or level > MAX_LEVELS:
            return None
        tree = region.parse(region.dialect)
        return Nest(tree, self.reading, region.guests_among(_regions_in(tree, self.reading)), level)

    def trees(self) -> list[Tree]:
        """The nest's own tree, and all those inside it."""
        inner = (tree for _, guest in self.guests if guest for tree in guest.trees())
        return [self.tree, *inner]


def _regions_in(tree: Tree, reading: "Reading") -> "list[Region]":
    """The regions to read. Most trees have none, which a glance at the bytes shows."""
    dialect = DIALECTS[tree.dialect]
    if not dialect.may_hold_regions(tree.source) or has_gaps(tree):
        return []
    return reading(tree, dialect.module("fastlex", "regions").find_regions(tree))


def has_gaps(tree: Tree) -> bool:
    """Whether syntax errors have left parts out of a tree. They leave none out of HTML's."""
    return tree.has_syntax_errors and tree.language != "html"
