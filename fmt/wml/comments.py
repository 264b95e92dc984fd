# compiled
"""Comments inside tags. Those between tags are nodes of the tree, and print as children do.

A comment goes before the next node in its tag, or else after the last one. Only in a list that can
break does it keep a line of its own, or stay at the end of the line that it was on.
"""

from fastlex.node import NO_NODE, Field, Node, attach_comment
from fastlex.tree import Tree
from fastlex.wml.kinds import Kind
from fastlex.wml.tokens import Token
from fmt.layout.doc import Doc, break_parent, hardline, line_suffix
from fmt.source import (
    blank_line_after,
    ends_line,
    find_byte,
    next_token_start,
    source_lines,
    spans_lines,
    starts_line,
)

LEADING = 0
TRAILING = 1
ENDING_LINE = 2  # like a line comment, it prints after the comma that follows its node
DANGLING = 3


def place_comments(tree: Tree) -> None:
    _place_within(tree, tree.root, _next_comment(tree, 0))


def _next_comment(tree: Tree, leaf: int) -> int:
    while leaf < tree.leaf_count and tree.leaf_kind(leaf) != Token.BlockComment:
        leaf += 1
    return leaf


def _is_before(tree: Tree, leaf: int, position: int) -> bool:
    return leaf < tree.leaf_count and tree.leaf_start(leaf) < position


def _place_within(tree: Tree, node: Node, leaf: int) -> int:
    """Place the comments of a node, from this leaf on. Return the first comment after it."""
    if node.kind == Kind.Comment:
        return _next_comment(tree, leaf + 1)
    for child in node.child_nodes:
        if _is_before(tree, leaf, child.start):
            leaf = _place_between(tree, node, child.previous_sibling, child, leaf)
        if _is_before(tree, leaf, child.end):
            leaf = _place_within(tree, child, leaf)
    return _place_between(tree, node, node.last_child, NO_NODE, leaf)


def _place_between(tree: Tree, parent: Node, preceding: Node, following: Node, leaf: int) -> int:
    end = following.start if following else parent.end
    if not _is_before(tree, leaf, end):
        return leaf
    if not preceding and not following:
        return _attach(tree, parent, DANGLING, leaf, end)
    if not following:
        return _attach(tree, preceding, TRAILING, leaf, end)
    if _is_list_item(preceding) and not preceding.next:
        leaf = _attach(tree, preceding, TRAILING, leaf, next_token_start(tree, preceding.end))
    elif _is_list_item(preceding) and spans_lines(tree, preceding.end, end):
        line_end = find_byte(tree, ord("\n"), preceding.end, end)
        leaf = _attach(tree, preceding, ENDING_LINE, leaf, line_end)
    return _attach(tree, following, LEADING, leaf, end)


def _attach(tree: Tree, node: Node, place: int, leaf: int, end: int) -> int:
    """Give a node the comments that end by a position. Return the next one."""
    while leaf < tree.leaf_count and tree.leaf_end(leaf) <= end:
        comment = tree.new_node(Kind.Comment, tree.leaf_start(leaf), tree.leaf_end(leaf))
        comment.leading = place == LEADING
        comment.trailing = place in (TRAILING, ENDING_LINE)
        comment.dangling = place == DANGLING
        comment.is_block = place != ENDING_LINE
        attach_comment(node, comment)
        leaf = _next_comment(tree, leaf + 1)
    return leaf


def _is_list_item(node: Node) -> bool:
    if node.field == Field.specifiers:
        return node.parent.has_braces
    return node.field in (
        Field.arguments,
        Field.attributes,
        Field.elements,
        Field.members,
        Field.properties,
    )


def print_comment(tree: Tree, comment: Node) -> Doc:
    return source_lines(tree, comment.start, comment.end)


def with_comments(tree: Tree, node: Node, doc: Doc) -> Doc:
    parts: list[Doc] = []
    for comment in node.comments:
        if comment.leading:
            parts += [print_comment(tree, comment), _space_after(tree, node, comment)]
    parts.append(doc)
    for comment in node.comments:
        if comment.trailing:
            parts.append(_print_trailing(tree, node, comment))
    return parts


def _space_after(tree: Tree, node: Node, comment: Node) -> Doc:
    if not (_is_list_item(node) and ends_line(tree, comment.end)):
        return " "
    return [hardline, hardline] if blank_line_after(tree, comment.end) else hardline


def _print_trailing(tree: Tree, node: Node, comment: Node) -> Doc:
    text = print_comment(tree, comment)
    if not comment.is_block:
        return [line_suffix([" ", text]), break_parent]
    return [hardline if _is_list_item(node) and starts_line(tree, comment.start) else " ", text]


def print_dangling(tree: Tree, node: Node, before: Doc) -> Doc:
    """Print the comments of a node that has no children, each but the first after a space."""
    parts: list[Doc] = []
    for comment in node.comments:
        if comment.dangling:
            parts += [" " if len(parts) else before, print_comment(tree, comment)]
    return parts
