"""A file as a nest of trees: its own, and one for each region of another language in it.

The formatter and the linter both work on a nest. They differ only in which regions they read.
"""

from collections.abc import Callable, Iterable

from fastlex.languages import DIALECTS
from fastlex.tree import Tree

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from fastlex.regions import Region

    Reading = Callable[[Region], str | None]  # the dialect to parse a region as, or None to skip it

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
        regions: "Iterable[Region] | None" = None,
        level: int = 0,
    ) -> None:
        self.tree = tree
        self.reading = reading
        self.depth = tree.depth
        self.guests: list[tuple[Region, Nest | None]] = []
        if regions is None and DIALECTS[tree.dialect].may_hold_regions(tree.source):
            from fastlex.regions import regions_of

            regions = regions_of(tree)
        if regions:
            self.guests = [(region, self._nest_of(region, level + 1)) for region in regions]
            self.depth += max((nest.depth for _, nest in self.guests if nest), default=0)

    def _nest_of(self, region: "Region", level: int) -> "Nest | None":
        dialect = self.reading(region) if level <= MAX_LEVELS else None
        if not dialect:
            return None
        tree = region.parse(dialect)
        return Nest(tree, self.reading, region.regions_in(tree), level)


def has_gaps(tree: Tree) -> bool:
    """Whether syntax errors have left parts out of a tree. They leave none out of HTML's."""
    return tree.has_syntax_errors and tree.language != "html"
