# compiled
"""Types, type parameters, and the members and parameters that they describe."""

from fastlex.node import NO_NODE, Field, Node
from fastlex.wml.kinds import Kind
from fastlex.wml.names import (
    check_constructor,
    check_unqualified,
    parse_identifier,
    parse_key,
    parse_name,
    parse_unqualified,
)
from fastlex.wml.state import ItemParser, Parser, parse_bracketed, parse_declared, parse_items
from fastlex.wml.tokens import Token


def parse_type(p: Parser) -> Node:
    p.descend()
    if p.at(Token.Arrow):
        return p.ascend(_parse_return_type(p, p.start(Kind.FunctionType)))
    node = _parse_operand(p)
    if p.at(Token.Arrow):
        function = p.start_at(Kind.FunctionType, node.start)
        function.params.append(node)
        node = _parse_return_type(p, function)
    return p.ascend(node)


def _parse_return_type(p: Parser, function: Node) -> Node:
    p.expect(Token.Arrow)
    function.return_type = parse_type(p)
    return p.finish(function)


def _parse_operand(p: Parser) -> Node:
    node = _parse_primary(p)
    while p.eat(Token.LeftBracket):
        array = p.start_at(Kind.ArrayType, node.start)
        array.element_type = node
        p.expect(Token.RightBracket)
        node = p.finish(array)
    if p.at(Token.Question) and p.peek() in (Token.Arrow, Token.Comma, Token.RightParen):
        optional = p.start_at(Kind.OptionalType, node.start)
        optional.type_annotation = node
        p.next()
        node = p.finish(optional)
    return node


def _parse_primary(p: Parser) -> Node:
    if p.at(Token.LeftParen):
        return _parse_parenthesized(p)
    if p.at(Token.LeftBracket):
        return parse_bracketed(p, p.start(Kind.TupleType), Field.types, parse_type)
    if p.at(Token.LeftBrace):
        return parse_bracketed(p, p.start(Kind.RecordType), Field.members, _parse_member)
    if not p.at_word():
        return p.expected("a type")
    node = parse_named_type(p)
    check_constructor(p, node.name)
    return node


def _parse_parenthesized(p: Parser) -> Node:
    """Parse `(A)`, or the function type that `(A, B)` starts."""
    node = parse_bracketed(p, p.start(Kind.ParenthesizedType), Field.params, parse_type)
    if len(node.params) == 1 and not p.at(Token.Arrow):
        return node
    node.kind = Kind.FunctionType
    node.has_braces = True
    return _parse_return_type(p, node)


def parse_named_type(p: Parser) -> Node:
    node = p.start(Kind.NamedType)
    node.name = parse_name(p)
    if p.at(Token.LeftBracket) and p.peek() != Token.RightBracket:
        node.type_arguments = _parse_type_list(p, _parse_applied_parameter)
    return p.finish(node)


def _parse_type_list(p: Parser, parse_item: ItemParser) -> Node:
    if not p.at(Token.LeftBracket):
        return NO_NODE
    node = p.start(Kind.TypeList)
    p.open(Token.LeftBracket)
    parse_declared(p, node, Field.types, parse_item)
    p.close(Token.RightBracket)
    return p.finish(node)


def parse_type_parameters(p: Parser) -> Node:
    """Parse the `[A, B: Base]` of a declaration, if it has them."""
    return _parse_type_list(p, _parse_type_parameter)


def parse_type_arguments(p: Parser) -> Node:
    """Parse the `[A, lib.B]` of a widget or a call, if it has them."""
    return _parse_type_list(p, parse_type)


def _parse_type_parameter(p: Parser) -> Node:
    node = p.start(Kind.TypeParameter)
    node.name = parse_unqualified(p)
    if p.eat(Token.Colon):
        node.constraint = parse_type(p)
    return p.finish(node)


def _parse_applied_parameter(p: Parser) -> Node:
    """Parse an item of `Table[a, B: Base]`, which may be written like a type parameter."""
    if p.at_word() and p.peek() == Token.Colon:
        return _parse_type_parameter(p)
    if p.at_word() and p.peek() not in (Token.LeftBracket, Token.Arrow):
        node = parse_named_type(p)
        check_unqualified(p, node.name)
        return node
    return parse_type(p)


def parse_parameter(p: Parser) -> Node:
    node = p.start(Kind.Parameter)
    node.name = parse_identifier(p)
    if p.eat(Token.Colon):
        node.type_annotation = parse_type(p)
    return p.finish(node)


def parse_typed_parameter(p: Parser) -> Node:
    node = parse_parameter(p)
    if not node.type_annotation:
        p.complain(node, "wml-untyped-parameter", "`{text}` needs a type, as in `{text}: String`")
    return node


def parse_members(p: Parser, owner: Node, introducer: int) -> None:
    """Parse a context's `where :Parent, title: String`, if it is there."""
    if p.eat(introducer):
        parse_items(p, owner, Field.members, _parse_context_member)


def _parse_context_member(p: Parser) -> Node:
    if not p.at(Token.Colon):
        return _parse_member(p)
    node = p.start(Kind.ParentContext)
    p.next()
    node.type_annotation = parse_named_type(p)
    return p.finish(node)


def _parse_member(p: Parser) -> Node:
    node = p.start(Kind.Member)
    node.parts.append(parse_key(p))
    while p.eat(Token.Dot):
        node.parts.append(parse_key(p))
    node.optional = p.eat(Token.Question)
    p.expect(Token.Colon)
    node.type_annotation = parse_type(p)
    return p.finish(node)
