# compiled
"""What operations and schemas share: values, types, arguments, directives and descriptions."""

from fastlex.graphql.kinds import Kind
from fastlex.graphql.state import UNEXPECTED, Parser, parse_list
from fastlex.graphql.tokens import Token
from fastlex.node import NO_NODE, Field, Node

TYPE_BRACKETS = 3  # a sort of its own, after the three of `parse_list`


def start_described(p: Parser, kind: int) -> Node:
    node = p.start(kind)
    if p.token in (Token.String, Token.BlockString):
        node.description = _parse_string(p)
    return node


def parse_arguments(p: Parser, owner: Node) -> None:
    parse_list(p, owner, Field.arguments, Token.LeftParen, _parse_argument)


def parse_directives(p: Parser, owner: Node, are_constant: bool) -> None:
    p.in_constant = are_constant
    while p.at(Token.At):
        directive = p.leaf(Kind.Directive)
        directive.name = p.take_name(Kind.Name)
        parse_arguments(p, directive)
        owner.directives.append(p.finish(directive))
    p.in_constant = False


def finish_input(p: Parser, node: Node) -> Node:
    """Parse what follows the name of a variable or a parameter: `: Int = 1 @deprecated`."""
    p.expect(Token.Colon, "`:`")
    node.type_annotation = parse_type(p)
    if p.eat(Token.Equals):
        p.in_constant = True
        node.default = _parse_value(p)
    parse_directives(p, node, True)
    return p.finish(node)


def parse_variable(p: Parser) -> Node:
    variable = p.start(Kind.Variable)
    p.expect(Token.Dollar, "a variable")
    variable.name = p.take_name(Kind.Name)
    return p.finish(variable)


def parse_type(p: Parser) -> Node:
    node = _parse_list_type(p) if p.at(Token.LeftBracket) else p.take_name(Kind.NamedType)
    if not p.eat(Token.Bang):
        return node
    required = p.start_at(Kind.NonNullType, node.start)
    required.type_annotation = node
    return p.finish(required)


def _parse_list_type(p: Parser) -> Node:
    p.enter(TYPE_BRACKETS)
    node = p.leaf(Kind.ListType)
    node.element_type = parse_type(p)
    p.leave(TYPE_BRACKETS)
    p.expect(Token.RightBracket, "`]`")
    return p.finish(node)


def _parse_argument(p: Parser) -> Node:
    return _parse_named_value(p, p.start(Kind.Argument))


def _parse_object_field(p: Parser) -> Node:
    return _parse_named_value(p, p.start(Kind.ObjectField))


def _parse_named_value(p: Parser, node: Node) -> Node:
    node.name = p.take_name(Kind.Name)
    p.expect(Token.Colon, "`:`")
    node.value = _parse_value(p)
    return p.finish(node)


def _parse_string(p: Parser) -> Node:
    token = p.token
    string = p.leaf(Kind.StringValue)
    string.operator = token
    return string


def _parse_value(p: Parser) -> Node:
    token = p.token
    if token == Token.Name:
        return p.leaf(word_kind(p))
    if token in (Token.String, Token.BlockString):
        return _parse_string(p)
    if token in (Token.Int, Token.Float):
        return p.leaf(Kind.IntValue if token == Token.Int else Kind.FloatValue)
    if token == Token.Dollar and not p.in_constant:
        return parse_variable(p)
    if token == Token.LeftBracket:
        return _parse_container(p, Kind.ListValue)
    if token == Token.LeftBrace:
        return _parse_container(p, Kind.ObjectValue)
    p.fail(UNEXPECTED, "a constant value" if p.in_constant else "a value")
    return NO_NODE


def word_kind(p: Parser) -> int:
    if p.at_text("true") or p.at_text("false"):
        return Kind.BooleanValue
    return Kind.NullValue if p.at_text("null") else Kind.EnumValue


def _parse_container(p: Parser, kind: int) -> Node:
    node = p.start(kind)
    if kind == Kind.ListValue:
        parse_list(p, node, Field.elements, Token.LeftBracket, _parse_value)
    else:
        parse_list(p, node, Field.properties, Token.LeftBrace, _parse_object_field)
    return p.finish(node)
