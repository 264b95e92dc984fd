# compiled
"""The nodes that can stand within a line: scalars, aliases, `[ ]` and `{ }`, and properties."""

from fastlex.node import NO_NODE, Node, detach
from fastlex.yaml.kinds import Kind
from fastlex.yaml.scanner import Scanner
from fastlex.yaml.tokens import Token

BRACKETS = 1  # as a sort of nesting

ANNOTATED_ALIAS = "An alias cannot have an anchor or a tag"
EXPECTED = "Expected {detail} but found {found}"
LONG_KEY = (
    "Expected `:` and an ordinary space on this line. "
    "Only after `? ` can a key span lines or pass 1,024 characters"
)
REPEATED_PROPERTY = "A node can have only one {detail}"
UNCLOSED = "This `{text}` is never closed: add a `{detail}`"


def at_property(p: Scanner) -> bool:
    return p.token in (Token.Anchor, Token.Tag)


def parse_property(p: Scanner, annotated: Node) -> Node:
    """Add an anchor or a tag to an `Annotated` node, which is made if it is absent."""
    if not annotated:
        annotated = p.start(Kind.Annotated)
    _add_property(p, annotated, p.leaf(Kind.Anchor if p.at(Token.Anchor) else Kind.Tag))
    return annotated


def join_properties(p: Scanner, earlier: Node, later: Node) -> Node:
    if not earlier:
        return later
    for each in later.attributes:
        _add_property(p, earlier, detach(each))
    return earlier


def _add_property(p: Scanner, annotated: Node, new: Node) -> None:
    for each in annotated.attributes:
        if each.kind == new.kind:
            name = "anchor" if new.kind == Kind.Anchor else "tag"
            p.fail_at(new.start, new.end, REPEATED_PROPERTY, name)
    annotated.attributes.append(new)
    annotated.end = new.end


def annotate(p: Scanner, annotated: Node, content: Node) -> Node:
    """Give some content its anchor and tag. Either node may be absent."""
    if not annotated:
        return content
    if content.kind == Kind.Alias:
        p.fail_at(annotated.start, content.end, ANNOTATED_ALIAS)
    annotated.body = content
    annotated.end = max(annotated.end, content.end)
    return annotated


def require_short_key(p: Scanner, key: Node) -> None:
    """Fail unless a key that has no `?` is one short line. The parser is at its colon."""
    if not p.is_one_short_line(key.start, p.token_start):
        p.fail_at(key.start, key.end, LONG_KEY)


def parse_flow_content(p: Scanner) -> Node:
    """Parse an alias, a flow scalar or a flow collection.

    The tokens from `Alias` to `DoubleQuoted` are in the order of their kinds.
    """
    if Token.Alias <= p.token <= Token.DoubleQuoted:
        return p.leaf(p.token - Token.Alias + Kind.Alias)
    if p.token in (Token.LeftBracket, Token.LeftBrace):
        return _parse_flow_collection(p)
    p.fail(EXPECTED, "a value")
    return NO_NODE


def _parse_flow_node(p: Scanner) -> Node:
    """Parse a node inside brackets, with its anchor and tag. An empty one is absent."""
    annotated: Node = NO_NODE
    while at_property(p):
        annotated = parse_property(p, annotated)
    if p.token in (Token.Colon, Token.Comma, Token.RightBracket, Token.RightBrace, Token.End):
        return annotated
    return annotate(p, annotated, parse_flow_content(p))


def _parse_flow_collection(p: Scanner) -> Node:
    is_mapping = p.at(Token.LeftBrace)
    closer = Token.RightBrace if is_mapping else Token.RightBracket
    p.enter(BRACKETS)
    p.flow_depth += 1
    node = p.leaf(Kind.FlowMapping if is_mapping else Kind.FlowSequence)
    while p.before(closer) and not _at_marker(p):
        if is_mapping:
            node.members.append(_parse_flow_entry(p, True))
        else:
            node.elements.append(_parse_flow_entry(p, False))
        if not p.eat(Token.Comma) and p.before(closer) and not _at_marker(p):
            p.fail(EXPECTED, "`,` or `}`" if is_mapping else "`,` or `]`")
    p.flow_depth -= 1
    p.leave(BRACKETS)
    if not p.eat(closer):
        p.fail_at(node.start, node.start + 1, UNCLOSED, "}" if is_mapping else "]")
    return p.finish(node)


def _at_marker(p: Scanner) -> bool:
    return p.token in (Token.DocumentStart, Token.DocumentEnd)


def _parse_flow_entry(p: Scanner, in_mapping: bool) -> Node:
    """Parse an entry inside brackets: a pair, or in a sequence also a node alone."""
    start = p.token_start
    pair = p.leaf(Kind.Pair) if p.at(Token.Question) else NO_NODE
    key = _parse_flow_node(p)
    if not pair:
        if not key and not p.at(Token.Colon):
            p.fail(EXPECTED, "a key" if in_mapping else "a value")
        if not in_mapping and not p.at(Token.Colon):
            return key
        if not in_mapping and key:
            require_short_key(p, key)
        pair = p.start_at(Kind.Pair, start)
    pair.key = key
    if p.eat(Token.Colon):
        pair.value = _parse_flow_node(p)
    return p.finish(pair)
