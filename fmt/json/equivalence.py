# compiled
"""The safety check: the same values under the same keys, in the same order."""

from fastlex.entry import entry_point
from fastlex.json.kinds import FIRST_SCALAR, Kind
from fastlex.node import Field, Node, byte_of, same_text
from fastlex.problem import Problem
from fastlex.tree import Tree
from fmt.comparison import compare_trees
from fmt.decimals import same_magnitude
from fmt.quoting import holds_plain_number, same_string


@entry_point
def find_difference(before: Tree, after: Tree) -> Problem | None:
    return compare_trees(before, after, _is_layout, _same_content)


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
    """`+Infinity` and `+NaN` are the only words with a sign."""
    return byte_of(old, 0) == ord("+") and byte_of(old, 1) == byte_of(new, 0)
