# compiled
"""Types with members: object types, interface bodies, mapped types and tuples."""

from fastlex.js.classes import parse_modifiers
from fastlex.js.functions import parse_parameter, parse_signature
from fastlex.js.kinds import Kind
from fastlex.js.primaries import parse_identifier, parse_key, starts_key
from fastlex.js.recovery import recover_statement
from fastlex.js.state import Parser, is_word
from fastlex.js.tokens import Token
from fastlex.js.types import parse_type, parse_type_annotation
from fastlex.node import Node


def parse_object_type(p: Parser) -> Node:
    return _parse_mapped(p) if _at_mapped(p) else parse_type_members(p, Kind.TSTypeLiteral)


def parse_type_members(p: Parser, kind: int) -> Node:
    node = p.start(kind)
    outer = p.open(Token.LeftBrace)
    while p.before(Token.RightBrace):
        start = p.token_start
        member = _parse_member(p)
        member = p.finish(member) if p.eat(Token.Comma) else p.end_statement(member)
        node.members.append(recover_statement(p, start) if p.failed else member)
    p.close(Token.RightBrace, outer)
    return p.finish(node)


def _parse_member(p: Parser) -> Node:
    node = p.start(Kind.TSCallSignatureDeclaration)
    if p.at(Token.New) and p.peek() in (Token.LeftParen, Token.Less):
        node.kind = Kind.TSConstructSignatureDeclaration
        p.next()
    if p.token in (Token.LeftParen, Token.Less):
        parse_signature(p, node)
        return node
    parse_modifiers(p, node)
    if at_index_signature(p):
        return parse_index_signature(p, node)
    if p.token in (Token.Get, Token.Set) and starts_key(p.peek()):
        node.operator = p.token
        p.next()
    node.key = parse_key(p, node)
    node.optional = p.eat(Token.Question)
    if node.operator or p.token in (Token.LeftParen, Token.Less):
        node.kind = Kind.TSMethodSignature
        parse_signature(p, node)
    else:
        node.kind = Kind.TSPropertySignature
        node.type_annotation = parse_type_annotation(p)
    return node


def at_index_signature(p: Parser) -> bool:
    """Whether `[key: string]` starts here, even a malformed one, and not the name `[key]`."""
    if not p.at(Token.LeftBracket):
        return False
    here = p.checkpoint()
    p.next()
    found = p.token in (Token.RightBracket, Token.Ellipsis)
    if p.at_identifier():
        p.next()
        if p.eat(Token.Question):
            found = p.token in (Token.Colon, Token.Comma, Token.RightBracket)
        else:
            found = p.token in (Token.Colon, Token.Comma, Token.Identifier)
    p.rewind(here)
    return found


def parse_index_signature(p: Parser, node: Node) -> Node:
    node.kind = Kind.TSIndexSignature
    outer = p.open(Token.LeftBracket)
    while p.before(Token.RightBracket):
        node.params.append(parse_parameter(p))
        p.separate(node, Token.RightBracket)
    p.close(Token.RightBracket, outer)
    node.type_annotation = parse_type_annotation(p)
    return node


def _at_mapped(p: Parser) -> bool:
    here = p.checkpoint()
    p.next()
    found = p.token in (Token.Plus, Token.Minus)
    if not found:
        p.eat(Token.Readonly)
        found = p.eat(Token.LeftBracket) and p.at_identifier() and p.peek() == Token.In
    p.rewind(here)
    return found


def _parse_mapped(p: Parser) -> Node:
    node = p.start(Kind.TSMappedType)
    outer = p.open(Token.LeftBrace)
    node.plus_readonly = p.eat(Token.Plus)
    node.minus_readonly = not node.plus_readonly and p.eat(Token.Minus)
    node.readonly = _eat_modifier(p, Token.Readonly, node.plus_readonly or node.minus_readonly)
    p.expect(Token.LeftBracket)
    node.key = parse_identifier(p)
    p.expect(Token.In)
    node.constraint = parse_type(p)
    if p.eat(Token.As):
        node.name_type = parse_type(p)
    p.expect(Token.RightBracket)
    node.plus_optional = p.eat(Token.Plus)
    node.minus_optional = not node.plus_optional and p.eat(Token.Minus)
    node.optional = _eat_modifier(p, Token.Question, node.plus_optional or node.minus_optional)
    if p.eat(Token.Colon):
        node.type_annotation = parse_type(p)
    if not p.eat(Token.Semicolon):
        p.eat(Token.Comma)
    p.close(Token.RightBrace, outer)
    return p.finish(node)


def _eat_modifier(p: Parser, modifier: int, after_sign: bool) -> bool:
    if after_sign:
        p.expect(modifier)
    return after_sign or p.eat(modifier)


def parse_tuple(p: Parser) -> Node:
    node = p.start(Kind.TSTupleType)
    outer = p.open(Token.LeftBracket)
    while p.before(Token.RightBracket):
        if p.at(Token.Ellipsis):
            rest = p.leaf(Kind.TSRestType)
            rest.type_annotation = _parse_tuple_element(p)
            node.elements.append(p.finish(rest))
        else:
            node.elements.append(_parse_tuple_element(p))
        p.separate(node, Token.RightBracket)
    p.close(Token.RightBracket, outer)
    return p.finish(node)


def _parse_tuple_element(p: Parser) -> Node:
    start = p.token_start
    if _at_label(p):
        node = p.start(Kind.TSNamedTupleMember)
        node.label = p.leaf(Kind.Identifier)
        node.optional = p.eat(Token.Question)
        p.expect(Token.Colon)
        node.element_type = parse_type(p)
        return p.finish(node)
    element = parse_type(p)
    if not p.eat(Token.Question):
        return element
    node = p.start_at(Kind.TSOptionalType, start)
    node.type_annotation = element
    return p.finish(node)


def _at_label(p: Parser) -> bool:
    if not is_word(p.token):
        return False
    here = p.checkpoint()
    p.next()
    p.eat(Token.Question)
    found = p.at(Token.Colon)
    p.rewind(here)
    return found
