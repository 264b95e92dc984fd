from fastlex.problem import Problem
from fastlex.tree import Tree
from fmt.style import Style

def print_embedded(tree: Tree, style: Style) -> list[Tree]:
    """Leave a layout on each raw text that parses. Return the trees that those layouts need."""

def find_embedded_difference(before: Tree, after: Tree) -> Problem | None:
    """For trees that are the same apart from their raw text."""
