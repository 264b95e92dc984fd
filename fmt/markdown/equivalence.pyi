from fastlex.problem import Problem
from fastlex.tree import Tree

def find_difference(before: Tree, after: Tree) -> Problem | None: ...
