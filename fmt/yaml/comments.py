# compiled
"""Prints the comments that `placement` gave to a node. A blank line after one is kept."""

from enum import IntEnum, auto

from fastlex.node import NO_NODE, Node
from fastlex.tree import Tree
from fastlex.yaml.kinds import Kind
from fmt.layout.doc import Doc, break_parent, hardline, line_suffix, softline, text_of
from fmt.source import blank_line_after, blank_line_before
from fmt.yaml.block_scalars import ends_with_kept_lines, line_break_after
from fmt.yaml.shapes import content_of, is_block_entry, is_block_key, is_flow_collection


class Place(IntEnum):
    """Where a comment stands in relation to its node. It is kept as the comment's `place`."""

    Leading = 0  # on the lines before
    Middle = auto()  # between an anchor or a tag and its content, or after a block scalar's header
    KeyEnd = auto()  # on the lines after a pair's key, and indented under it
    BeforeColon = auto()  # on the lines between an explicit key and its `:`
    Trailing = auto()  # at the end of the last line
    End = auto()  # on the lines after, but within: indented under an entry, or before a bracket


def comment_at(node: Node, place: int) -> Node:
    """The first comment in a place."""
    for comment in node.comments:
        if comment.place == place:
            return comment
    return NO_NODE


def print_comment_lines(tree: Tree, node: Node, place: int) -> Doc:
    """Print the comments in a place, with no line break before the first or after the last.

    Prettier drops the blank lines among the comments before an item that also ends in comments.
    """
    is_tight = node.kind == Kind.Item and bool(comment_at(node, Place.End))
    parts: list[Doc] = []
    for comment in node.comments:
        if comment.place == place:
            if len(parts):
                parts.append(hardline)
            parts.append(text_of(comment))
            if blank_line_after(tree, comment.end) and not is_tight:
                parts.append(softline)
    return parts


def print_end_comments(tree: Tree, entry: Node, place: int, content: Node) -> Doc:
    """Print the comments after the content of a block entry, each after a line break."""
    if not entry.comments:
        return ""
    parts: list[Doc] = []
    for comment in entry.comments:
        if comment.place != place:
            continue
        is_first = not len(parts)
        parts.append(line_break_after(tree, content) if is_first else hardline)
        if blank_line_before(tree, comment.start):
            parts.append("" if is_first and ends_with_kept_lines(content) else hardline)
        parts.append(text_of(comment))
    return parts


def print_trailing_comment(tree: Tree, node: Node, space: str = " ") -> Doc:
    """Print the comment after a node. That of a key in a block mapping can follow the colon."""
    comment = comment_at(node, Place.Trailing)
    if not comment:
        return ""
    owns_blank_line = blank_line_after(tree, comment.end) and not _ends_an_entry(comment)
    suffix = line_suffix([space, text_of(comment), softline if owns_blank_line else ""])
    return suffix if is_block_key(node) else [suffix, break_parent]


def _ends_an_entry(comment: Node) -> bool:
    """Whether a collection sees to the blank line after a trailing comment, or none is wanted."""
    node = comment.parent
    if node.kind == Kind.Marker:
        return node != node.parent.start_marker
    if is_block_entry(node) and comment_at(node, Place.End):
        return True
    if node.kind == Kind.Item:
        return False
    if node.parent.kind == Kind.Pair and not node.next_sibling and not is_block_entry(node.parent):
        node = node.parent
    if is_flow_collection(node.parent):
        return bool(node.next)
    entry = node if is_block_entry(node) else node.parent
    if not is_block_entry(entry) or entry.end != comment.end:
        return False
    while entry.parent.kind != Kind.Document and entry.parent.end == comment.end:
        entry = entry.parent
    document = entry.parent
    if document.kind != Kind.Document or document.next:
        return True
    return content_of(entry).kind == Kind.Mapping and bool(comment_at(document, Place.End))
