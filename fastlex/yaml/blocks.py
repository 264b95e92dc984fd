# compiled
"""Block collections, whose structure is their indentation, and block scalars."""

from enum import IntEnum, auto

from fastlex.node import NO_NODE, Node
from fastlex.yaml.flows import (
    annotate,
    at_property,
    join_properties,
    parse_flow_content,
    parse_property,
    require_short_key,
)
from fastlex.yaml.kinds import Kind
from fastlex.yaml.scanner import Scanner
from fastlex.yaml.tokens import Goal, Token

NO_COLLECTION = -1  # the `block_column` of a document's own node
BLOCKS = 0  # as a sort of nesting

BAD_INDENTATION = "This line's indentation matches no mapping or sequence above it"
LATE_DIRECTIVE = "A directive needs `...` before it, to end the previous document"
MISPLACED_COLON = "A mapping cannot start here: check the indentation, or quote text that has `: `"
NEEDS_OWN_LINE = "{found} cannot start a collection here: put it on a new line, or quote the text"
NO_COLON = "Expected `:` and an ordinary space after this key"
NO_KEY = "Expected a key but found {found}"
TAB_INDENTATION = "YAML is indented with spaces: replace the tab before this"
UNEXPECTED = "Expected the end of the line but found {found}"


class Slot(IntEnum):
    """What a node follows. That decides where a collection in it may start."""

    Document = 0
    Value = auto()  # `key:`. A sequence may stand right under the key.
    Item = auto()  # `-`. A collection may start on the same line.
    Explicit = auto()  # `?`, or a `:` that starts its line. Both of those may happen.


def parse_block_node(p: Scanner, slot: int) -> Node:
    """Parse the node in a slot, if there is one.

    Properties on earlier lines belong to a mapping; those on its first line, to its key.
    """
    earlier: Node = NO_NODE
    while _is_inside(p, slot):
        may_open = p.newline_before or slot in (Slot.Item, Slot.Explicit)
        start = p.token_start
        column = start - p.line_start
        is_tabbed = p.follows_tab()
        if p.token in (Token.Dash, Token.Question, Token.Colon):
            if not may_open:
                p.fail(NEEDS_OWN_LINE)
            return annotate(p, earlier, _parse_collection(p, column, NO_NODE))
        properties = _parse_line_of_properties(p)
        if properties and (p.newline_before or p.at(Token.End)):
            earlier = join_properties(p, earlier, properties)
            continue
        if p.at(Token.BlockHeader):
            return annotate(p, join_properties(p, earlier, properties), _parse_block_scalar(p))
        content = _parse_inline_content(p)
        if not _at_colon_after_key(p):
            return annotate(p, join_properties(p, earlier, properties), content)
        if not may_open:
            p.fail(MISPLACED_COLON)
        if is_tabbed:
            p.fail_at(start, p.previous_end, TAB_INDENTATION)
        return annotate(p, earlier, _parse_collection(p, column, annotate(p, properties, content)))
    return earlier


def _is_inside(p: Scanner, slot: int) -> bool:
    """Whether the token starts a node within the innermost collection's current entry."""
    if p.token in (Token.End, Token.Directive, Token.DocumentStart, Token.DocumentEnd):
        return False
    if not p.newline_before or p.indentation > p.block_column:
        return True
    stands_under_key = slot != Slot.Item and p.indentation == p.block_column
    return stands_under_key and p.at(Token.Dash)


def _parse_line_of_properties(p: Scanner) -> Node:
    properties: Node = NO_NODE
    while at_property(p) and not (properties and p.newline_before):
        properties = parse_property(p, properties)
    return properties


def _parse_inline_content(p: Scanner) -> Node:
    if p.token in (Token.Dash, Token.Question):
        p.fail(NEEDS_OWN_LINE)
    return NO_NODE if p.at(Token.Colon) else parse_flow_content(p)


def _at_colon_after_key(p: Scanner) -> bool:
    return p.at(Token.Colon) and not p.newline_before


def _parse_collection(p: Scanner, column: int, first_key: Node) -> Node:
    """Parse a sequence or a mapping. A mapping may only have shown after its first key."""
    outer_column = p.block_column
    p.block_column = column
    p.enter(BLOCKS)
    node = _parse_sequence(p) if p.at(Token.Dash) else _parse_mapping(p, first_key)
    p.leave(BLOCKS)
    p.block_column = outer_column
    return p.finish(node)


def _parse_sequence(p: Scanner) -> Node:
    node = p.start(Kind.Sequence)
    while True:
        _refuse_tab(p)
        item = p.leaf(Kind.Item)
        item.value = parse_block_node(p, Slot.Item)
        node.elements.append(p.finish(item))
        if not (_at_next_entry(p) and p.at(Token.Dash)):
            return node


def _parse_mapping(p: Scanner, first_key: Node) -> Node:
    first = _parse_pair_after(p, first_key) if first_key else _parse_pair(p)
    node = p.start_at(Kind.Mapping, first.start)
    node.members.append(first)
    while _at_next_entry(p):
        node.members.append(_parse_pair(p))
    return node


def _at_next_entry(p: Scanner) -> bool:
    """Whether another entry of the same collection follows.

    After an entry, anything but a line at the same indentation or less is an error.
    """
    if p.token in (Token.End, Token.Directive, Token.DocumentStart, Token.DocumentEnd):
        return False
    if not p.newline_before or p.indentation > p.block_column:
        fail_after_node(p)
        return False
    return p.indentation == p.block_column


def fail_after_node(p: Scanner) -> None:
    if p.at(Token.Directive):
        p.fail(LATE_DIRECTIVE)
    elif p.newline_before:
        p.fail(TAB_INDENTATION if p.follows_tab() else BAD_INDENTATION)
    else:
        p.fail(UNEXPECTED)


def _refuse_tab(p: Scanner) -> None:
    if p.follows_tab():
        p.fail(TAB_INDENTATION)


def _parse_pair(p: Scanner) -> Node:
    _refuse_tab(p)
    if p.at(Token.Question):
        return _parse_explicit_pair(p)
    if p.at(Token.Colon):
        pair = p.leaf(Kind.Pair)
        pair.value = parse_block_node(p, Slot.Explicit)
        return p.finish(pair)
    if p.token in (Token.Dash, Token.BlockHeader):
        p.fail(NO_KEY)
    key = _parse_line_of_properties(p)
    if not (key and p.newline_before):
        key = annotate(p, key, _parse_inline_content(p))
    if not _at_colon_after_key(p):
        p.fail_at(key.start, key.end, NO_COLON)
    return _parse_pair_after(p, key)


def _parse_pair_after(p: Scanner, key: Node) -> Node:
    require_short_key(p, key)
    pair = p.start_at(Kind.Pair, key.start)
    pair.key = key
    p.next()
    pair.value = parse_block_node(p, Slot.Value)
    return p.finish(pair)


def _parse_explicit_pair(p: Scanner) -> Node:
    pair = p.leaf(Kind.Pair)
    pair.key = parse_block_node(p, Slot.Explicit)
    if p.at(Token.Colon) and _at_next_entry(p):
        _refuse_tab(p)
        p.next()
        pair.value = parse_block_node(p, Slot.Explicit)
    return p.finish(pair)


def _parse_block_scalar(p: Scanner) -> Node:
    node = p.start(Kind.BlockScalar)
    p.next_as(Goal.FirstLine)
    while p.at(Token.BlockLine):
        node.parts.append(p.start(Kind.Line))
        p.next_as(Goal.NextLine)
    return p.finish(node)
