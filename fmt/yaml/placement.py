# compiled
"""Gives every comment to a node, once, before anything is printed.

A comment after code trails the last node that ends on its line. One on a line of its own goes to
the innermost entry above it under which it is indented, or else leads the next node. A block entry
then grows to span the comments that end it.
"""

from fastlex.node import NO_NODE, Field, Node, attach_comment
from fastlex.tree import Tree
from fastlex.yaml.kinds import Kind
from fastlex.yaml.tokens import Token
from fmt.source import next_token_start, skip_spaces_back, spans_lines
from fmt.yaml.comments import Place, comment_at
from fmt.yaml.ignored import is_ignored
from fmt.yaml.printer import Printer
from fmt.yaml.shapes import (
    column_of,
    content_of,
    is_block_collection,
    is_block_entry,
    is_explicit,
    is_flow_collection,
    is_inline,
)


def place_comments(p: Printer) -> None:
    _find_comment(p, 0)
    _place_within(p, p.tree.root)


def _find_comment(p: Printer, leaf: int) -> None:
    while leaf < p.tree.leaf_count and p.tree.leaf_kind(leaf) != Token.LineComment:
        leaf += 1
    p.comment_leaf = leaf


def _has_comment_before(p: Printer, position: int) -> bool:
    return p.comment_leaf < p.tree.leaf_count and p.tree.leaf_start(p.comment_leaf) < position


def _place_within(p: Printer, node: Node) -> None:
    for child in node.child_nodes:
        if _has_comment_before(p, child.start):
            _place_in_gap(p, node, child.previous_sibling, child)
        if _has_comment_before(p, child.end):
            _place_within(p, child)
    if _has_comment_before(p, node.end):
        _place_in_gap(p, node, node.last_child, NO_NODE)


def _place_in_gap(p: Printer, parent: Node, previous: Node, following: Node) -> None:
    """Place the comments between two nodes.

    Once a comment has left an entry for an outer one, those after it cannot go back in.
    """
    entry = _innermost_entry(previous)
    while _has_comment_before(p, following.start if following else parent.end):
        start = p.tree.leaf_start(p.comment_leaf)
        comment = p.tree.new_node(Kind.Comment, start, p.tree.leaf_end(p.comment_leaf))
        _find_comment(p, p.comment_leaf + 1)
        if parent.kind in (Kind.Annotated, Kind.BlockScalar):
            _give(parent, comment, Place.Middle)
            continue
        neighbour = _neighbour_on_line(p.tree, parent, previous, comment)
        if neighbour:
            _give(neighbour, comment, Place.Trailing)
            continue
        if parent.kind == Kind.Pair and not _is_before_colon(p.tree, parent, following, comment):
            entry = NO_NODE
        entry = _entry_above(p.tree, entry, parent, comment)
        if entry:
            _give(entry, comment, Place.KeyEnd if _ends_with_key(p.tree, entry) else Place.End)
        else:
            _place_between(p.tree, parent, following, comment)


def _place_between(tree: Tree, parent: Node, following: Node, comment: Node) -> None:
    """Place a comment that neither trails a node nor ends an entry."""
    if parent.kind == Kind.Pair and _is_before_colon(tree, parent, following, comment):
        ends_key = (
            is_block_entry(parent)
            and parent.comments[-1].operator != Place.BeforeColon
            and _is_indented_under(tree, parent, parent.key, comment)
        )
        _give(parent, comment, Place.KeyEnd if ends_key else Place.BeforeColon)
    elif following and following.field != Field.end_marker:
        _give(following, comment, Place.Leading)
    elif parent.end_marker and not following and _keeps_comments_after_end(tree, parent):
        _give(parent.end_marker, comment, Place.End)
    else:
        _give(parent, comment, Place.End)


def _keeps_comments_after_end(tree: Tree, document: Node) -> bool:
    """Whether comments after the last `...` must stay there, rather than move before it.

    An ignored document takes no new lines, and an empty block scalar would read them as text.
    """
    body = content_of(document.body)
    return is_ignored(document.start_marker) or (body.kind == Kind.BlockScalar and not body.parts)


def _give(node: Node, comment: Node, place: int) -> None:
    comment.place = place
    attach_comment(node, comment)
    outer = node if is_block_entry(node) else node.parent
    while outer and outer.end < comment.end and not is_flow_collection(outer.parent):
        if outer.kind != Kind.Document:
            outer.end = comment.end
        outer = outer.parent


def _neighbour_on_line(tree: Tree, parent: Node, previous: Node, comment: Node) -> Node:
    """The last node that ends on a comment's line. In `key: [ # why`, that is the key."""
    if _starts_line(tree, comment):
        return NO_NODE
    if parent.kind == Kind.Document:
        return _last_leaf(tree, previous) if previous else parent.previous.end_marker
    while not previous or previous.field == Field.attributes:
        if parent.parent.kind == Kind.Document:
            return NO_NODE
        previous = parent.previous_sibling
        parent = parent.parent
    if spans_lines(tree, previous.end, comment.start):
        return NO_NODE
    return _last_leaf(tree, previous)


def _starts_line(tree: Tree, comment: Node) -> bool:
    return column_of(tree, skip_spaces_back(tree, comment.start)) == 0


def _last_leaf(tree: Tree, node: Node) -> Node:
    """The innermost node that ends where this one does. An entry stands in for an empty value."""
    while node.kind in (Kind.Pair, Kind.Item) or not is_inline(node):
        last = node.last_child
        if not content_of(last) or last.end != node.end:
            break
        if is_flow_collection(node.parent) and is_ignored(node):
            break
        node = last
    return node


def _innermost_entry(node: Node) -> Node:
    """The innermost block entry that ends where a node does."""
    entry: Node = NO_NODE
    while is_block_entry(node) or is_block_collection(content_of(node)):
        if is_block_entry(node):
            entry = node
        if node.last_child.end != node.end:
            break
        node = node.last_child
    return entry


def _entry_above(tree: Tree, entry: Node, limit: Node, comment: Node) -> Node:
    """The first entry, from this one outwards and short of a limit, that a comment ends."""
    while entry and entry != limit:
        if is_block_entry(entry) and _is_indented_under(tree, entry, entry.last_child, comment):
            return entry
        entry = entry.parent
    return NO_NODE


def _is_indented_under(tree: Tree, entry: Node, content: Node, comment: Node) -> bool:
    """Whether a comment is indented under an entry.

    As in Prettier, an anchor or a tag before a key counts as indentation.
    """
    if entry.kind == Kind.Pair and content_of(content).kind == Kind.BlockScalar:
        return False
    key = NO_NODE if is_explicit(entry) else content_of(entry.key)
    return column_of(tree, comment.start) > column_of(tree, key.start if key else entry.start)


def _ends_with_key(tree: Tree, entry: Node) -> bool:
    """Whether an entry is a `? key` with nothing after it.

    A comment right after a `?` with no key already stands where the value would.
    """
    if not is_explicit(entry) or comment_at(entry, Place.Trailing):
        return False
    return _after_key(tree, entry) >= entry.end


def _is_before_colon(tree: Tree, pair: Node, following: Node, comment: Node) -> bool:
    """Whether a comment within a pair stands between its key and its colon."""
    if following.field == Field.key or not (pair.key or is_explicit(pair)):
        return False
    return comment.start < _after_key(tree, pair)


def _after_key(tree: Tree, pair: Node) -> int:
    """Where the colon is, if the pair has one."""
    return next_token_start(tree, pair.key.end if pair.key else pair.start + 1)
