# compiled
"""Checks that each opening tag has its closing tag among the same siblings."""

from fastlex.markdown.characters import is_gap
from fastlex.markdown.kinds import Kind
from fastlex.markdown.state import Parser
from fastlex.mdx.tags import continues_name
from fastlex.node import NO_NODE, Node

SYNTAX_ERROR = "syntax-error"
MOST_LEVELS = 500


def check_pairs(p: Parser, root: Node) -> None:
    """Report the first tag that has no partner."""
    p.limit = p.tree.size
    _check_children(p, root, 0)


def _check_children(p: Parser, owner: Node, depth: int) -> None:
    stray = _skip_to_closing_tag(p, owner.first_child, depth)
    if stray:
        _refuse(p, stray, "`{text}` closes no tag that is open in the same block or span", NO_NODE)


def _skip_to_closing_tag(p: Parser, node: Node, depth: int) -> Node:
    """Check a node and its later siblings, up to a closing tag that none of them has opened."""
    while node and node.kind != Kind.ClosingTag and not p.failed:
        if node.kind == Kind.OpeningTag:
            node = _closing_tag_of(p, node, depth + 1)
        else:
            _check_children(p, node, depth)
        node = node.next_sibling
    return node


def _closing_tag_of(p: Parser, opening: Node, depth: int) -> Node:
    if depth > MOST_LEVELS:
        p.refuse_depth(opening)
        return NO_NODE
    closing = _skip_to_closing_tag(p, opening.next_sibling, depth)
    if not closing and opening.parent.kind == Kind.Paragraph:
        _refuse(p, opening, "This tag stands in text, and so must close in its paragraph", NO_NODE)
    elif not closing:
        _refuse(p, opening, "This tag is never closed", NO_NODE)
    elif not _have_same_name(p, opening, closing):
        _refuse(p, closing, "`{text}` does not close `{detail}`", opening)
    return closing


def _have_same_name(p: Parser, opening: Node, closing: Node) -> bool:
    left = p.skip_gap(opening.start + 1)
    right = p.skip_gap(p.skip_gap(closing.start + 1) + 1)
    if p.byte(right) == ord(">"):
        return p.byte(left) == ord(">")
    while p.byte(right) != ord(">"):
        if p.byte(left) != p.byte(right):
            return False
        left, right = p.skip_gap(left + 1), p.skip_gap(right + 1)
    if p.byte(left) in (ord("."), ord(":")):
        return False
    return is_gap(p.byte(left - 1)) or not continues_name(p, left)


def _refuse(p: Parser, tag: Node, message: str, detail: Node) -> None:
    if not p.failed:
        p.error(tag.start, tag.end, SYNTAX_ERROR, message, detail)
        p.failed = True
