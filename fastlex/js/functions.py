# compiled
"""Functions, methods, and the signatures that they share with arrows and types."""

from fastlex.js.classes import parse_decorators, parse_modifiers
from fastlex.js.hooks import at_dialect_body, try_dialect_body, try_dialect_method
from fastlex.js.kinds import Kind
from fastlex.js.patterns import check_rest_is_last, parse_binding, parse_default, parse_rest
from fastlex.js.primaries import parse_identifier
from fastlex.js.state import ASYNC, CLEARED_BY_BRACKETS, FUNCTION, GENERATOR, TEMPLATE, Parser
from fastlex.js.statements import parse_braced_statements
from fastlex.js.tokens import Token
from fastlex.js.types import parse_return_type, parse_type_annotation, parse_type_parameters
from fastlex.node import NO_NODE, Node


def parse_function(p: Parser, kind: int, name_is_optional: bool = False) -> Node:
    node = p.start(kind)
    node.is_async = p.eat(Token.Async)
    p.expect(Token.Function)
    node.generator = p.eat(Token.Star)
    name_is_optional = name_is_optional or kind == Kind.FunctionExpression
    if not (name_is_optional and p.token in (Token.LeftParen, Token.Less)):
        node.id = parse_identifier(p)
    _parse_signature_and_body(p, node, kind == Kind.FunctionExpression)
    if node.body:
        return p.finish(node)
    node.kind = Kind.TSDeclareFunction
    return p.end_statement(node)


def parse_method(p: Parser, member: Node, needs_body: bool) -> Node:
    """Parse the function that is a method's value. It starts after the key."""
    own = try_dialect_method(p, member)
    if own:
        return own
    node = p.start(Kind.FunctionExpression)
    node.is_async = member.is_async
    node.generator = member.generator
    _parse_signature_and_body(p, node, needs_body)
    return p.finish(node)


def _parse_signature_and_body(p: Parser, node: Node, needs_body: bool) -> None:
    outer = enter_function(p, node)
    parse_signature(p, node)
    if needs_body or not p.typescript or at_function_body(p):
        node.body = parse_function_body(p)
    p.context = outer


def enter_function(p: Parser, function: Node) -> int:
    """Switch to the context inside a function, and return the one to restore afterwards."""
    added = FUNCTION | (ASYNC if function.is_async else 0)
    added |= GENERATOR if function.generator else 0
    return p.change_context(added, ASYNC | GENERATOR | TEMPLATE)


def at_function_body(p: Parser) -> bool:
    return p.at(Token.LeftBrace) or at_dialect_body(p)


def parse_function_body(p: Parser) -> Node:
    around = p.open_element  # a closing tag cannot reach out of the function
    p.open_element = NO_NODE
    body = try_dialect_body(p) or parse_braced_statements(p, p.start(Kind.BlockStatement), True)
    p.open_element = around
    return body


def parse_signature(p: Parser, node: Node) -> None:
    node.type_parameters = parse_type_parameters(p)
    parse_parameters(p, node)
    if p.typescript and p.at(Token.Colon):
        node.return_type = parse_return_type(p)


def parse_parameters(p: Parser, function: Node) -> None:
    """Parse parameters. They are no level of nesting: a function counts once, by its body."""
    p.expect(Token.LeftParen)
    outer = p.change_context(0, CLEARED_BY_BRACKETS)
    while p.before(Token.RightParen):
        function.params.append(parse_parameter(p))
        p.separate(function, Token.RightParen)
    p.context = outer
    p.expect(Token.RightParen)
    check_rest_is_last(p, function)


def parse_parameter(p: Parser) -> Node:
    if p.token not in (
        Token.At,
        Token.Public,
        Token.Protected,
        Token.Private,
        Token.Readonly,
        Token.Override,
    ):
        return _parse_bare_parameter(p)
    node = parse_decorators(p, p.start(Kind.DecoratedParameter))
    if p.typescript and parse_modifiers(p, node):
        node.kind = Kind.TSParameterProperty
    elif not node.decorators:
        return _parse_bare_parameter(p)
    node.param = _parse_bare_parameter(p)
    return p.finish(node)


def _parse_bare_parameter(p: Parser) -> Node:
    if p.at(Token.Ellipsis):
        target = parse_rest(p)
    elif p.at(Token.This) and p.typescript:
        target = p.leaf(Kind.Identifier)
    else:
        target = parse_binding(p)
    if p.typescript:
        target.optional = p.eat(Token.Question)
        target.type_annotation = parse_type_annotation(p)
        p.finish(target)
    return target if target.kind == Kind.RestElement else parse_default(p, target)
