# compiled
"""Where a comment stands in the tree, and the ways to give it to a node."""

from typing import NamedTuple

from fastlex.js.kinds import Kind
from fastlex.js.tokens import Token
from fastlex.node import Field, Node, attach_comment
from fmt.ignore_comments import is_ignore_comment
from fmt.js.printer import Printer
from fmt.source import spans_lines


class Site(NamedTuple):
    comment: Node
    enclosing: Node
    preceding: Node  # the child of `enclosing` before the comment, if any
    following: Node
    own_line: bool  # nothing but comments before it on its line
    ends_line: bool  # code before it on its line, and nothing but comments after it


def breaks_line(p: Printer, site: Site) -> bool:
    """Whether a line break is likely to be printed within the comment or right after it."""
    comment = site.comment
    return site.own_line or not comment.is_block or spans_lines(p.tree, comment.start, comment.end)


# Each of these returns true, so that a rule can end with `return lead(...)`.


def lead(node: Node, comment: Node) -> bool:
    comment.leading = True
    return _give(node, comment)


def trail(node: Node, comment: Node) -> bool:
    comment.trailing = True
    return _give(node, comment)


def dangle(node: Node, comment: Node, marker: int = Token.End) -> bool:
    comment.dangling = True
    comment.place = marker
    if is_ignore_comment(comment) and node.parent and node.kind != Kind.JSXEmptyExpression:
        node.ignored = True
    attach_comment(node, comment)
    return True


def open_block(block: Node, comment: Node) -> bool:
    """Make a comment the first thing inside a block's braces."""
    first = next_attachable(block.first_child)
    return lead(first, comment) if first else dangle(block, comment)


def _give(node: Node, comment: Node) -> bool:
    attach_comment(node, comment)
    if is_ignore_comment(comment) and not comment.ignored:
        node.ignored = True
    return True


def next_attachable(node: Node) -> Node:
    """This node or the first later sibling that can own a comment."""
    while node and not _is_attachable(node):
        node = node.next_sibling
    return node


def _is_attachable(node: Node) -> bool:
    if node.kind == Kind.EmptyStatement:
        return node.field != Field.statements
    if node.kind in (Kind.JSXText, Kind.TemplateElement):
        return bool(node.parts)  # merge fields, which can hold comments
    return node.kind not in (Kind.Elision, Kind.RawText)
