# compiled
"""The part of the safety check that holds each directive comment to the code that it governs.

A comment such as `@ts-expect-error` must still stand before the same token, and still end its line
if it did. How the code after it is wrapped does not count. `@__PURE__` must still be about the same
call, which parentheses decide.
"""

from fastlex.entry import entry_point
from fastlex.js.kinds import Kind
from fastlex.node import NO_NODE, Node
from fastlex.problem import Problem
from fastlex.tree import Tree
from fmt.comparison import compare_trees
from fmt.js.comments.directives import Reach, outermost_call_starting, reach_of
from fmt.js.equivalence import is_layout
from fmt.source import ends_line, next_comment_leaf

MOVED = "a comment such as `@ts-expect-error` would come to govern other code"


@entry_point
def find_moved_directive(before: Tree, after: Tree) -> Problem | None:
    """Where a directive would leave its code, in two trees that are the same program."""
    if next_comment_leaf(before, 0) == before.leaf_count or not _mark_governed(before):
        return None
    _mark_governed(after)
    change = compare_trees(before, after, is_layout, _is_governed_alike)
    return change and Problem(change.start, change.end, MOVED)


def _is_governed_alike(old: Node, new: Node) -> bool:
    return old.governed == new.governed and old.starts_governed_line == new.starts_governed_line


def _mark_governed(tree: Tree) -> bool:
    """Mark the node after each directive. Return whether there is any directive."""
    has_directive = False
    following = tree.root.first_child
    leaf = next_comment_leaf(tree, 0)
    while leaf < tree.leaf_count:
        end = tree.leaf_end(leaf)
        reach = reach_of(tree, tree.leaf_start(leaf), end)
        if reach != Reach.Nothing:
            has_directive = True
            following = _first_node_from(following, end)
            call = outermost_call_starting(following) if reach == Reach.NextCall else NO_NODE
            governed = call or _first_token_of(following)
            if reach == Reach.NextLine and ends_line(tree, end):
                governed.starts_governed_line = True
            else:
                governed.governed = True
        leaf = next_comment_leaf(tree, leaf + 1)
    return has_directive


def _first_node_from(node: Node, position: int) -> Node:
    """The outermost node that starts first from a position on, walking on from an earlier node."""
    while node and (node.start < position or _has_no_token(node)):
        if node.end > position and node.first_child and not is_layout(node):
            node = node.first_child
            continue
        while node and not node.next_sibling:
            node = node.parent
        node = node.next_sibling
    return node


def _has_no_token(node: Node) -> bool:
    return is_layout(node) or node.kind == Kind.Elision


def _first_token_of(node: Node) -> Node:
    """The innermost node that a node starts with, whatever keywords and brackets come before."""
    child = node.first_child
    while child:
        if _has_no_token(child):
            child = child.next_sibling
        else:
            node, child = child, child.first_child
    return node
