"""For compiled modules alone."""

from collections.abc import Callable

from fastlex.node import Node
from fastlex.problem import Problem
from fastlex.tree import Tree

def compare_trees(
    before: Tree,
    after: Tree,
    is_layout: Callable[[Node], bool],
    same_content: Callable[[Node, Node], bool],
) -> Problem | None:
    """The first place where two trees, or their comments, differ.

    Nodes that are layout are passed over. The others must agree in field, operator and flags, and
    `same_content` judges their kinds and their text.
    """
