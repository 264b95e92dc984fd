# compiled
"""When two WML trees are the same module."""

from fastlex.characters import is_space
from fastlex.entry import entry_point
from fastlex.node import Node, byte_of, same_text
from fastlex.problem import Problem
from fastlex.tree import Tree
from fastlex.wml.kinds import Kind
from fastlex.wml.names import keeps_its_whitespace
from fmt.comparison import compare_trees


@entry_point
def find_difference(before: Tree, after: Tree) -> Problem | None:
    return compare_trees(before, after, _is_layout, _same_content)


def _is_layout(node: Node) -> bool:
    """Whether a node may come or go. None may: even a comment divides the text around it."""
    return False


def _same_content(old: Node, new: Node) -> bool:
    if old.kind != new.kind:
        return False
    if old.kind in (Kind.Name, Kind.Number, Kind.Boolean):
        return same_text(old, new)
    if old.kind == Kind.String:
        return _same_string(old, new)
    if old.kind == Kind.Characters:
        return same_text(old, new) or (_renders_alike(old, new) and not _is_preformatted(old))
    return True


def _same_string(old: Node, new: Node) -> bool:
    if old.length != new.length:
        return False
    for index in range(1, old.length - 1):
        if byte_of(old, index) != byte_of(new, index):
            return False
    return True


def _renders_alike(old: Node, new: Node) -> bool:
    """Whether two texts differ only in the form of their runs of whitespace."""
    here, there = 0, 0
    while here < old.length and there < new.length:
        if is_space(byte_of(old, here)) and is_space(byte_of(new, there)):
            here, there = _skip_spaces(old, here), _skip_spaces(new, there)
        elif byte_of(old, here) == byte_of(new, there):
            here, there = here + 1, there + 1
        else:
            return False
    return here == old.length and there == new.length


def _skip_spaces(text: Node, index: int) -> int:
    while is_space(byte_of(text, index)):
        index += 1
    return index


def _is_preformatted(node: Node) -> bool:
    while node and not (node.kind == Kind.Element and keeps_its_whitespace(node)):
        node = node.parent
    return bool(node)
