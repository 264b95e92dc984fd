# compiled
"""Opening and closing tags, and attributes."""

from fastlex.html.kinds import Kind
from fastlex.html.state import SYNTAX_ERROR, Parser
from fastlex.html.tokens import Goal, Token
from fastlex.node import NO_NODE, Node

UNENDED_TAG = "This tag never ends: add its `>`"
UNCLOSED_VALUE = "This attribute's value is never closed: add the other `{text}`"
EXPECTED_ATTRIBUTE = "Expected an attribute or `>` but found {found}"
EXPECTED_NAME = "Expected the name of an element right after `</`"
EXPECTED_END = "Expected `>` but found {found}"


def parse_opening_tag(p: Parser) -> Node:
    tag = p.start(Kind.HTMLOpeningTag)
    p.next_as(Goal.Tag)
    if p.has_server_tags:
        _end_name_at_server_tag(p)
    tag.name = _parse_tag_name(p)
    report_count = p.checkpoint().report_count
    attribute = p.syntax.read_attribute(p)
    while attribute:
        tag.attributes.append(attribute)
        attribute = p.syntax.read_attribute(p)
    tag.self_closing = p.at(Token.SelfClose)
    ends_in_value = p.at(Token.End) and p.checkpoint().report_count > report_count
    if p.token not in (Token.TagClose, Token.SelfClose) and not ends_in_value:
        _skip_rest_of_tag(p, tag, EXPECTED_ATTRIBUTE)
    return _end_tag(p, tag)


def _end_name_at_server_tag(p: Parser) -> None:
    """End a tag's name before a server's tag, as in `<h{{ n }}>`, which counts as an attribute."""
    opener = p.next_opener(p.token_start, p.token_end)
    if p.token_start < opener < p.token_end and p.interpolation_end(opener, p.token_end):
        p.offer(Token.Name, opener)


def parse_closing_tag(p: Parser) -> Node:
    tag = p.start(Kind.HTMLClosingTag)
    p.next_as(Goal.Tag)
    if not p.at(Token.Name) or not p.touches_previous():
        p.error(tag.start, tag.end, SYNTAX_ERROR, EXPECTED_NAME)
    if p.at(Token.Name):
        tag.name = _parse_tag_name(p)
    if not p.at(Token.TagClose) and tag.name:
        _skip_rest_of_tag(p, tag, EXPECTED_END)
    return _end_tag(p, tag)


def _end_tag(p: Parser, tag: Node) -> Node:
    if p.token in (Token.TagClose, Token.SelfClose):
        p.take()
    return p.finish(tag)


def _skip_rest_of_tag(p: Parser, tag: Node, message: str) -> None:
    """Report the token that is out of place. A `<` is taken to start the next tag."""
    if p.at(Token.End) or p.at_text("<"):
        p.error(tag.start, tag.name.end, SYNTAX_ERROR, UNENDED_TAG)
    else:
        p.error(p.token_start, p.token_end, SYNTAX_ERROR, message)
    while p.token not in (Token.End, Token.TagClose, Token.SelfClose) and not p.at_text("<"):
        p.next_as(Goal.Tag)


def _parse_tag_name(p: Parser) -> Node:
    name = _parse_name(p)
    if p.syntax.is_component(name):
        name.kind = Kind.HTMLComponentName
    return name


def _parse_name(p: Parser) -> Node:
    name = p.start(Kind.HTMLName)
    p.next_as(Goal.Tag)
    return name


def read_attribute(p: Parser) -> Node:
    if not p.at(Token.Name):
        return NO_NODE
    attribute = p.start(Kind.HTMLAttribute)
    attribute.name = _parse_name(p)
    if p.at(Token.Equals):
        p.next_as(Goal.AfterEquals)
        if p.at(Token.Quote):
            attribute.value = _parse_quoted_value(p, attribute)
        elif p.at(Token.Value):
            attribute.value = p.syntax.read_value(p, attribute)
        p.rescan(Goal.Tag)
    return p.finish(attribute)


def _parse_quoted_value(p: Parser, attribute: Node) -> Node:
    end = p.quoted_value_end()
    is_closed = p.tree.byte(end) == p.tree.byte(p.token_start)
    if not is_closed:
        p.error(p.token_start, p.token_end, SYNTAX_ERROR, UNCLOSED_VALUE)
    p.take()
    p.offer(Token.Value, end)
    value = p.syntax.read_value(p, attribute)
    if is_closed:
        p.skip_to(Token.Quote, end + 1)
    return value
