# compiled
"""When two Domex trees are the same expression: formatting changes no token at all."""

from fastlex.domex.kinds import Kind
from fastlex.entry import entry_point
from fastlex.node import Node, same_text
from fastlex.problem import Problem
from fastlex.tree import Tree
from fmt.comparison import compare_trees


@entry_point
def find_difference(before: Tree, after: Tree) -> Problem | None:
    return compare_trees(before, after, _is_layout, _same_content)


def _is_layout(node: Node) -> bool:
    return False


def _same_content(old: Node, new: Node) -> bool:
    return old.kind == new.kind and (old.kind == Kind.Program or same_text(old, new))
