# compiled
"""Questions about the comments that a node was given."""

from fastlex.node import NO_NODE, Node
from fmt.comment_printing import is_doc_comment
from fmt.js.printer import Printer
from fmt.js.shapes import is_jsx
from fmt.source import ends_line, spans_lines


def has_leading(node: Node) -> bool:
    for comment in node.comments:
        if comment.leading:
            return True
    return False


def has_trailing(node: Node) -> bool:
    for comment in node.comments:
        if comment.trailing:
            return True
    return False


def has_dangling(node: Node) -> bool:
    return bool(_last_dangling(node))


def has_line_comment(node: Node) -> bool:
    for comment in node.comments:
        if not comment.is_block:
            return True
    return False


def has_leading_line_comment(node: Node) -> bool:
    for comment in node.comments:
        if comment.leading and not comment.is_block:
            return True
    return False


def has_trailing_line_comment(node: Node) -> bool:
    for comment in node.comments:
        if comment.trailing and not comment.is_block:
            return True
    return False


def has_leading_own_line_comment(p: Printer, node: Node) -> bool:
    """Whether a line break will stand between a leading comment and the node."""
    if is_jsx(node):
        return bool(node.comments) and node.ignored
    for comment in node.comments:
        if comment.leading and ends_line(p.tree, comment.end):
            return True
    return False


def has_multiline_comment(p: Printer, node: Node) -> bool:
    for comment in node.comments:
        if spans_lines(p.tree, comment.start, comment.end):
            return True
    return False


def has_multiline_leading_comment(p: Printer, node: Node) -> bool:
    for comment in node.comments:
        if comment.leading and spans_lines(p.tree, comment.start, comment.end):
            return True
    return False


def has_leading_doc_comment(node: Node) -> bool:
    for comment in node.comments:
        if comment.leading and is_doc_comment(comment):
            return True
    return False


def _last_dangling(node: Node) -> Node:
    last: Node = NO_NODE
    for comment in node.comments:
        if comment.dangling:
            last = comment
    return last


def last_dangling_is_line(node: Node) -> bool:
    return has_dangling(node) and not _last_dangling(node).is_block


def last_dangling_ends_line(p: Printer, node: Node) -> bool:
    return has_dangling(node) and ends_line(p.tree, _last_dangling(node).end)
