"""Runs sorters over each tree of a nest, and lets no edit through that its sorter's check refuses.

Sorting changes the tree, so the formatter's own check could not allow it.
"""

from collections.abc import Callable, Sequence

from fastlex.languages import DIALECTS
from fastlex.nest import Nest
from fastlex.parsing import parse
from fastlex.problem import Problem
from fastlex.tree import Tree
from fmt.errors import UNSAFE_OUTPUT, FormatError

Replacement = tuple[int, int, bytes]  # a start, an end, and the text to put between them

MAX_ROUNDS = 8  # one edit may make way for another: imports are gathered, merged, and then sorted


class Sorter:
    """One sort of thing to put in order, such as imports."""

    subject = ""  # what it sorts, for a message

    def edits(self, tree: Tree) -> list[Replacement]:
        """Edits that do not overlap, and bring a tree of any language closer to its order."""
        raise NotImplementedError

    def inventory(self, tree: Tree) -> object:
        """All that sorting must keep. It is compared before and after the edits."""
        raise NotImplementedError


def sorted_nest(nest: Nest, sorters: Sequence[Sorter], read: Callable[[bytes], Nest]) -> Nest:
    """The nest of the sorted source, or the same nest if it is sorted. Raises FormatError."""
    for sorter in sorters:
        for _ in range(MAX_ROUNDS):
            edits = _edits_in(nest, sorter)
            if not edits:
                break
            before, nest = nest, read(_edited(nest.tree.source, edits))
            if len(before.trees()) != len(nest.trees()):
                raise _refusal(before.tree, sorter, edits)
    return nest


def _edits_in(nest: Nest, sorter: Sorter) -> list[Replacement]:
    """The checked edits of a tree or, if it needs none, of the guests in it."""
    tree = nest.tree
    if edits := sorter.edits(tree):
        after = parse(_edited(tree.source, edits), tree.dialect)
        if after.has_syntax_errors or sorter.inventory(after) != sorter.inventory(tree):
            raise _refusal(tree, sorter, edits)
        return edits
    for region, guest in nest.guests:
        if not guest or (_is_script(tree) and region.node.kind != "RawText"):
            continue  # a tagged template is a string, to which the order is data
        try:
            moved = [region.host_replacement(*edit) for edit in _edits_in(guest, sorter)]
        except FormatError as error:
            raise FormatError(tree.source, [*map(region.host_problem, error.problems)]) from None
        if None not in moved:
            edits += filter(None, moved)
    return edits


def _is_script(tree: Tree) -> bool:
    return DIALECTS[tree.dialect].package in ("js", "tsrx", "astro")


def _edited(source: bytes, edits: list[Replacement]) -> bytes:
    pieces, position = [], 0
    for start, end, text in sorted(edits):
        pieces += [source[position:start], text]
        position = end
    return b"".join([*pieces, source[position:]])


def _refusal(tree: Tree, sorter: Sorter, edits: list[Replacement]) -> FormatError:
    start, end, _ = min(edits)
    message = f"Left unformatted, as sorting its {sorter.subject} would do more than that"
    return FormatError(tree.source, [Problem(start, end, message, UNSAFE_OUTPUT)])
