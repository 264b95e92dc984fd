"""Two pages have the same markup to the byte. Scripts with merge fields compare like any others."""

from fastlex.problem import Problem
from fastlex.tree import Tree
from fastlex.view import root_of
from fmt.js import equivalence as scripts
from fmt.visualforce.pages import markup_of


def find_difference(before: Tree, after: Tree) -> Problem | None:
    if root_of(before).kind != "Page":
        return scripts.find_difference(before, after)
    is_same = markup_of(before) == markup_of(after)
    return None if is_same else Problem(0, 0, "the markup would change")
