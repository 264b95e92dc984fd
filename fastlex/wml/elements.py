# compiled
"""Elements, widgets, and what stands between their tags."""

from fastlex.node import NO_NODE, Node, byte_of
from fastlex.wml.controls import at_end_of_block, parse_control
from fastlex.wml.expressions import parse_expression, parse_literal
from fastlex.wml.kinds import Kind
from fastlex.wml.names import is_constructor, parse_identifier, parse_name, same_name
from fastlex.wml.recovery import end_tag, skip_stray
from fastlex.wml.state import BLOCKS, Parser
from fastlex.wml.tokens import Goal, Token
from fastlex.wml.types import parse_type_arguments

UNCLOSED = "`<{detail}>` is never closed: write `<{detail} />`, or add `</{detail}>`"
MISMATCHED = "Expected `</{detail}>` but found {found}"
UNOPENED = "{found} closes nothing: remove it, or add its opening tag"
SINGLE_BRACES = "Write `{{value}}` for an expression, or `{key = value}` for a record"
RESERVED = '`{text}` cannot stand in text: write `{{"{text}" | text}}`'


def parse_children(p: Parser, block: Node) -> None:
    while not at_end_of_block(p):
        block.children.append(parse_child(p))


def parse_child(p: Parser) -> Node:
    if p.at(Token.Less):
        return parse_element(p)
    if p.at(Token.InterpolationOpen):
        return parse_interpolation(p, Goal.Children)
    if p.at(Token.ControlOpen):
        return parse_control(p)
    if p.at(Token.Characters):
        return _parse_characters(p)
    if p.at(Token.BlockComment):
        return parse_comment(p)
    if p.at(Token.ClosingTagOpen):
        tag = _parse_closing_tag(p)
        p.error(tag.start, tag.end, "wml-unopened-tag", UNOPENED)
        return tag
    return skip_stray(p, "Expected a tag but found {found}")


def parse_comment(p: Parser) -> Node:
    node = p.start(Kind.Comment)
    p.next_as(Goal.Children)
    return node


def _parse_characters(p: Parser) -> Node:
    node = p.start(Kind.Characters)
    for index in range(node.length):
        if byte_of(node, index) in (ord("{"), ord("}"), ord("%"), ord(">")):
            position = node.start + index
            p.early_error(position, position + 1, "wml-reserved-character", RESERVED)
    p.next_as(Goal.Children)
    return node


def parse_interpolation(p: Parser, goal_after: int) -> Node:
    node = p.start(Kind.Interpolation)
    p.in_interpolation = True
    p.next()
    node.expressions.append(parse_expression(p))
    while p.eat(Token.Pipe):
        node.expressions.append(parse_expression(p))
    return end_tag(p, node, Token.InterpolationClose, goal_after)


def parse_element(p: Parser) -> Node:
    opening = _parse_opening_tag(p)
    node = p.start_at(Kind.Widget if is_constructor(opening.name) else Kind.Element, opening.start)
    node.opening_element = opening
    if opening.self_closing:
        return p.finish(node)
    p.enter(BLOCKS)
    node.parent = p.open_element
    p.open_element = node
    parse_children(p, node)
    p.open_element = node.parent
    node.parent = NO_NODE
    p.leave(BLOCKS)
    if p.at(Token.ClosingTagOpen) and not _at_end_of_outer_element(p, opening):
        node.closing_element = _parse_closing_tag(p)
        _check_tags_match(p, opening, node.closing_element)
    elif opening.name:
        p.saw_unclosed_tag = True
        p.error(opening.start, opening.end, "wml-unclosed-tag", UNCLOSED, opening.name)
    return p.finish(node)


def _at_end_of_outer_element(p: Parser, opening: Node) -> bool:
    """Whether the closing tag here names an element further out, as in `<p><br></p>`."""
    if not p.pairs_tags_by_name or not opening.name:
        return False
    here = p.checkpoint()
    name = _parse_closing_tag(p).name
    p.rewind(here)
    if not name or same_name(opening.name, name):
        return False
    outer = p.open_element
    while outer and not same_name(outer.opening_element.name, name):
        outer = outer.parent
    return bool(outer)


def _check_tags_match(p: Parser, opening: Node, closing: Node) -> None:
    """Report a closing tag with another name. The compiler takes it, so formatting goes on."""
    one, other = opening.name, closing.name
    if not one or not other:
        return
    if not same_name(one, other):
        p.complain(closing, "wml-mismatched-tag", MISMATCHED, one)


def _parse_opening_tag(p: Parser) -> Node:
    tag = p.start(Kind.OpeningTag)
    p.next()
    tag.name = parse_name(p)
    if is_constructor(tag.name):
        tag.type_arguments = parse_type_arguments(p)
    while p.at_word():
        tag.attributes.append(_parse_attribute(p))
    return end_tag(p, tag, Token.Greater)


def _parse_closing_tag(p: Parser) -> Node:
    tag = p.start(Kind.ClosingTag)
    p.next()
    tag.name = parse_name(p)
    if p.at(Token.SelfClose):
        p.expected("`>`")
    return end_tag(p, tag, Token.Greater)


def _parse_attribute(p: Parser) -> Node:
    node = p.start(Kind.Attribute)
    name = parse_identifier(p)
    if p.eat(Token.Colon):
        node.qualifier = name
        name = parse_identifier(p)
    node.name = name
    if p.eat(Token.Assign):
        if p.at(Token.InterpolationOpen):
            node.value = parse_interpolation(p, Goal.Code)
        elif _at_single_braces(p):
            p.fail(SINGLE_BRACES)
        else:
            node.value = parse_literal(p, "a literal or `{{`")
    return p.finish(node)


def _at_single_braces(p: Parser) -> bool:
    """Whether the braces here hold an expression, as in JSX, and not the keys of a record."""
    return p.at(Token.LeftBrace) and p.peek() != Token.RightBrace and p.peek(2) != Token.Assign
