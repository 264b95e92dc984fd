"""Drives the script scanner through its C interface, with no parser."""

from fastlex._compiled cimport Tree
from fastlex.js._compiled cimport Scanner


def scan(bytes source, bytes goals):
    """Count a source's leaves. `goals` holds, at each token's end, what a parser would ask for."""
    cdef const unsigned char* goal_after = goals
    cdef Tree tree = Tree(source, "js", "ts")
    cdef Scanner scanner = Scanner(tree)
    scanner.rescan(goal_after[0])
    while scanner.token:
        scanner.next_as(goal_after[scanner.token_end])
    return tree.leaf_count
