"""Decides whether two TSRX trees are the same program, with the same stylesheets and scripts."""

from fastlex.problem import Problem
from fastlex.tree import Tree
from fmt.js.equivalence import find_difference as find_script_difference


def find_difference(before: Tree, after: Tree) -> Problem | None:
    difference = find_script_difference(before, after)
    if difference or (b"</style" not in before.source and b"</script" not in before.source):
        return difference
    from fmt.tsrx.embedded import find_embedded_difference

    return find_embedded_difference(before, after)
