"""Prints and checks a tree together with the regions of other languages in it.

Before a host is printed, the layout of each of its regions is left on the region's node, as
`node.printed`. Where that is None, the host prints the region as written. A host with holes puts
them back with `fmt.holes.fill_holes`.

A host's own check passes over the text of its regions, and this module compares those.
"""

from fastlex.languages import DIALECTS
from fastlex.problem import Problem
from fastlex.tree import Tree
from fmt.errors import FormatError
from fmt.holes import adopt_layout
from fmt.layout.doc import Workspace
from fmt.style import Style

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from fastlex.regions import Region

MAX_LEVELS = 16  # of a region in a region. Each level reads the same bytes again.
BLANK = b" \t\n\f\v;"  # a region of nothing else may be printed as nothing


class Nest:
    """A tree, with its regions and their own nests. `depth` is that of them all together.

    With `optional` false, only the regions that are required are parsed and printed.
    """

    def __init__(self, tree: Tree, optional: bool = True, level: int = 0) -> None:
        self.tree = tree
        self._dialect = DIALECTS[tree.dialect]
        self.optional = optional
        self.depth = tree.depth
        self.guests: list[tuple[Region, Nest | None]] = []
        if self._dialect.may_hold_regions(tree.source):
            from fastlex.regions import regions_of

            self.guests = [(region, self._nest_of(region, level)) for region in regions_of(tree)]
            self.depth += max((nest.depth for _, nest in self.guests if nest), default=0)

    def _nest_of(self, region: "Region", level: int) -> "Nest | None":
        is_wanted = level < MAX_LEVELS and (self.optional or region.required)
        tree = region.parse() if is_wanted else None
        if tree and not tree.has_syntax_errors:
            return Nest(tree, self.optional, level + 1)
        if tree and region.required:
            errors = [_in_host(problem, region) for problem in tree.problems if problem.blocking]
            raise FormatError(self.tree.source, errors)
        return None

    def print(self, style: Style) -> bytes:
        """Print it, once: the printers leave their notes in the nodes."""
        with Workspace():
            self._lay_out_guests(style)
            output: bytes = self._dialect.module("fmt", "document").print_tree(self.tree, style)
            return output

    def _lay_out_guests(self, style: Style) -> None:
        for region, nest in self.guests:
            if nest:
                own_style = style.changed(region.options) if region.options else style
                nest._lay_out_guests(own_style)
                nest._dialect.module("fmt", "document").print_nested(nest.tree, own_style)
                adopt_layout(region.node, nest.tree, len(region.holes))

    def find_difference(self, after: "Nest") -> Problem | None:
        """The first place where the other nest means something else."""
        compare = self._dialect.module("fmt", "equivalence").find_difference
        difference: Problem | None = compare(self.tree, after.tree)
        if difference or not (self.guests or after.guests):
            return difference
        old, new = self._filled_guests(), after._filled_guests()
        if len(old) != len(new):
            return Problem(0, 0, "code of another language would be lost or added")
        for (region, nest), (new_region, new_nest) in zip(old, new, strict=True):
            if region.has_text_of(new_region) and region.dialect == new_region.dialect:
                continue
            if not (nest and new_nest and region.dialect == new_region.dialect):
                return Problem(region.start, region.start, "the text here would change")
            if difference := nest.find_difference(new_nest):
                return _in_host(difference, region)
        return None

    def note_unmoved(self, after: "Nest") -> bool:
        """Mark what the other nest, which is this one's output, need not lay out again.

        Its print then only shows whether it is settled. Return whether there may be such marks.
        """
        if self._dialect.package != "js" or self.guests:
            return False
        self._dialect.module("fmt", "unmoved").note_unmoved(self.tree, after.tree)
        return True

    def _filled_guests(self) -> "list[tuple[Region, Nest | None]]":
        return [guest for guest in self.guests if guest[0].text.strip(BLANK)]


def _in_host(problem: Problem, region: "Region") -> Problem:
    start, end = region.host_offset(problem.start), region.host_offset(problem.end)
    return Problem(start, end, problem.message, problem.rule, too_deep=problem.too_deep)
