# compiled
"""Gives every comment to a node, for the languages that need few exceptions to the usual rules.

A comment on its own line leads what follows it, and one that ends a line trails what precedes it.
One in the middle of a line leads what follows if no punctuation stands between.
"""

from typing import NamedTuple

from fastlex.node import NO_NODE, Node, attach_comment
from fastlex.tree import (
    BLOCK_COMMENT_TOKEN,
    COMMENT_KIND,
    LINE_COMMENT_TOKEN,
    WHITESPACE_TOKEN,
    Tree,
)
from fmt.ignore_comments import is_ignore_comment
from fmt.source import ends_line, next_token_start, spans_lines, starts_line


class Neighbors(NamedTuple):
    """The smallest node around a comment, and its children on either side."""

    enclosing: Node
    preceding: Node
    following: Node


def attach_comments(tree: Tree, entry_kind: int) -> None:
    """Give each comment of a tree to a node.

    A comment that ends a line inside a node of `entry_kind` moves before that whole node.
    """
    around: Neighbors = Neighbors(tree.root, NO_NODE, _first_with_text(tree.root.first_child))
    index = 0
    next_token = 0
    while index < tree.leaf_count:
        if _is_comment(tree, index):
            start = tree.leaf_start(index)
            around = _neighbors_at(start, around)
            if next_token <= start:
                next_token = next_token_start(tree, start)
            index = _attach_line(tree, index, around, entry_kind, next_token)
        index += 1


def _is_comment(tree: Tree, index: int) -> bool:
    return tree.leaf_kind(index) == LINE_COMMENT_TOKEN or (
        tree.leaf_kind(index) == BLOCK_COMMENT_TOKEN
    )


def _first_with_text(node: Node) -> Node:
    while node and node.start == node.end:
        node = node.next_sibling
    return node


def _neighbors_at(position: int, last: Neighbors) -> Neighbors:
    """The nodes around a position, found by walking on from those of the comment before."""
    enclosing = last.enclosing
    preceding = last.preceding
    following = last.following
    while enclosing.parent and enclosing.end <= position:
        preceding = enclosing
        following = _first_with_text(enclosing.next_sibling)
        enclosing = enclosing.parent
    while following and following.start <= position:
        if following.end <= position:
            preceding = following
            following = _first_with_text(following.next_sibling)
        else:
            enclosing = following
            preceding = NO_NODE
            following = _first_with_text(enclosing.first_child)
    return Neighbors(enclosing, preceding, following)


def _attach_line(
    tree: Tree, first: int, around: Neighbors, entry_kind: int, next_token: int
) -> int:
    """Attach the comments that have only spaces between them, and return the leaf of the last."""
    last = _last_on_same_line(tree, first)
    is_first = starts_line(tree, tree.leaf_start(first))
    is_last = not is_first and ends_line(tree, tree.leaf_end(last))
    owner = around.preceding or around.following or around.enclosing
    if is_last and around.enclosing.kind == entry_kind:
        owner = around.enclosing
    elif around.following and (is_first or (not is_last and next_token == around.following.start)):
        owner = around.following
    elif around.following and _ends_in_line_comment(around.preceding):
        owner = around.following  # it would get a line of its own, and so lead on the next run
    for index in range(first, last + 1):
        if _is_comment(tree, index):
            comment = tree.new_node(COMMENT_KIND, tree.leaf_start(index), tree.leaf_end(index))
            comment.is_block = tree.leaf_kind(index) == BLOCK_COMMENT_TOKEN
            comment.trailing = owner == around.preceding
            comment.dangling = not around.preceding and not around.following
            comment.leading = not comment.trailing and not comment.dangling
            attach_comment(owner, comment)
            if not comment.dangling and is_ignore_comment(comment):
                owner.ignored = True
    return last


def _ends_in_line_comment(node: Node) -> bool:
    last = node.comments[-1]
    return last.trailing and not last.is_block


def _last_on_same_line(tree: Tree, index: int) -> int:
    while True:
        following = index + 1
        if tree.leaf_kind(following) == WHITESPACE_TOKEN:
            following += 1
        if not _is_comment(tree, following):
            return index
        if spans_lines(tree, tree.leaf_end(index), tree.leaf_start(following)):
            return index
        index = following
