"""The trees of a document's nest as a list, each with its place in the document."""

from bisect import bisect_left
from collections.abc import Iterator

from fastlex.languages import DIALECTS
from fastlex.nest import Nest, has_gaps
from fastlex.parsing import parse
from fastlex.regions import Region, regions_to_lint
from fastlex.tree import Tree
from fastlex.view import SyntaxNode, root_of
from tagsmith.dialects import PYTHON

MERGE_FIELD = "merge-field"  # the dialect


class Layer:
    """A tree, and the regions that lead from it out to the document, the innermost first."""

    def __init__(self, tree: Tree, regions: tuple[Region, ...] = ()) -> None:
        self.tree = tree
        self._regions = regions
        self.start, self.end = self.span_in_document(0, len(tree.source))
        holes = regions[0].host_ranges() if regions else []
        self.holes = [_outward(*hole, regions[1:]) for hole in holes]

    def span_in_document(self, start: int, end: int) -> tuple[int, int]:
        return _outward(start, end, self._regions)

    def offset_in_tree(self, offset: int) -> int:
        """The first place in the tree's source that is not before a place in the document."""
        places = range(len(self.tree.source))
        return bisect_left(places, offset, key=lambda place: self.span_in_document(place, place)[0])

    def surrounds(self, offset: int) -> bool:
        in_hole = any(start < offset < end for start, end in self.holes)
        return not self._regions or (self.start < offset <= self.end and not in_hole)


def layers_of(source: bytes, dialect: str) -> list[Layer]:
    """A host comes before its guests. A syntax error in either does not hide the other.

    A Python file has only guests: its marked strings.
    """
    if dialect == PYTHON:
        from tagsmith.embedded.snippets import python_tree, snippets_in

        host = python_tree(source)
        return list(_layers(Nest(host, _all_regions, snippets_in(host)), ()))[1:]
    tree, regions = parse(source, dialect), None
    row = DIALECTS[tree.dialect]
    if has_gaps(tree) and row.may_hold_regions(source):
        regions = _all_regions(tree, row.module("fastlex", "regions").find_regions(tree))
    return list(_layers(Nest(tree, _all_regions, regions), ()))


def layer_at(layers: list[Layer], offset: int) -> Layer | None:
    """The innermost layer around a place in the document."""
    return next((layer for layer in reversed(layers) if layer.surrounds(offset)), None)


def nodes_around(tree: Tree, offset: int) -> Iterator[SyntaxNode]:
    """The root, and then each node that starts before a place and ends after it."""
    node: SyntaxNode | None = root_of(tree)
    while node:
        yield node
        node = next((each for each in node.child_nodes if each.start < offset < each.end), None)


def _all_regions(tree: Tree, formatted: list[Region]) -> list[Region]:
    """The regions that the formatter or the linter reads, but for the many small merge fields."""
    linted = (each for each in regions_to_lint(tree, list(formatted)) if not each.snippets)
    regions = {each.node: each for each in (*formatted, *linted)}
    kept = (each for each in regions.values() if each.dialect != MERGE_FIELD)
    return sorted(kept, key=lambda each: (each.start, -each.end))


def _layers(nest: Nest, regions: tuple[Region, ...]) -> Iterator[Layer]:
    yield Layer(nest.tree, regions)
    for region, guest in nest.guests:
        if guest:
            yield from _layers(guest, (region, *regions))


def _outward(start: int, end: int, regions: tuple[Region, ...]) -> tuple[int, int]:
    for region in regions:
        start, end = region.host_span(start, end)
    return start, end
