# compiled
"""The safety check: the same values under the same keys, in the same order."""

from fastlex.entry import entry_point
from fastlex.json.kinds import FIRST_SCALAR, Kind
from fastlex.json.outline import RunReader, is_outline, next_run
from fastlex.node import Field, Node, byte_of, same_text
from fastlex.problem import Problem
from fastlex.tree import Tree
from fmt.comparison import compare_trees
from fmt.decimals import same_magnitude
from fmt.quoting import holds_plain_number, same_string


@entry_point
def find_difference(before: Tree, after: Tree) -> Problem | None:
    change = compare_trees(before, after, _is_layout, _same_content)
    if change or not is_outline(before):
        return change
    return _compare_runs(RunsOf(before), RunsOf(after))


class RunsOf(RunReader):
    """Reads the runs of an outline in turn."""

    run: Node

    def __init__(self, outline: Tree) -> None:
        RunReader.__init__(self, Tree(outline.source, "json", outline.dialect))
        self.run = outline.root

    def read_next(self) -> bool:
        self.run = next_run(self.run)
        return bool(self.run) and bool(self.read(self.run))


@entry_point
def _compare_runs(old: RunsOf, new: RunsOf) -> Problem | None:
    while old.read_next() and new.read_next():
        change = compare_trees(old.tree, new.tree, _is_layout, _same_content)
        if change:
            return change
    if old.tree.out_of_memory or new.tree.out_of_memory:
        raise MemoryError
    return None


def _is_layout(node: Node) -> bool:
    return False


def _same_content(old: Node, new: Node) -> bool:
    if old.kind < FIRST_SCALAR:
        return old.kind == new.kind
    if same_text(old, new):
        return True
    if old.field == Field.key and old.kind != new.kind:
        if old.kind == Kind.NumericLiteral:
            return holds_plain_number(new) and same_magnitude(old, new)
        return new.kind != Kind.NumericLiteral and same_string(old, new, False)
    if old.kind != new.kind:
        return False
    if old.kind == Kind.StringLiteral:
        return same_string(old, new, False)
    if old.kind == Kind.NumericLiteral:
        is_negative = byte_of(old, 0) == ord("-")
        return is_negative == (byte_of(new, 0) == ord("-")) and same_magnitude(old, new)
    return _only_lost_its_plus(old, new)


def _only_lost_its_plus(old: Node, new: Node) -> bool:
    """Whether `+Infinity` or `+NaN`, the only words with a sign, has merely lost it."""
    return byte_of(old, 0) == ord("+") and byte_of(old, 1) == byte_of(new, 0)
