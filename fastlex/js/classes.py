# compiled
"""Classes, their members, modifiers and decorators."""

from fastlex.js.calls import parse_left_hand_side
from fastlex.js.declarations import parse_heritage
from fastlex.js.expressions import parse_assignment
from fastlex.js.functions import parse_method
from fastlex.js.kinds import Kind
from fastlex.js.primaries import parse_identifier, parse_key, parse_method_prefix, starts_key
from fastlex.js.recovery import recover_statement
from fastlex.js.state import ASYNC, DECORATOR, FUNCTION, GENERATOR, TEMPLATE, Parser, is_word
from fastlex.js.statements import parse_braced_statements
from fastlex.js.tokens import Token
from fastlex.js.type_members import at_index_signature, parse_index_signature
from fastlex.js.types import parse_type_annotation, parse_type_arguments, parse_type_parameters
from fastlex.node import Field, Node, detach


def parse_decorators(p: Parser, owner: Node) -> Node:
    while p.at(Token.At):
        decorator = p.leaf(Kind.Decorator)
        outer = p.change_context(DECORATOR, 0)
        decorator.expression = parse_left_hand_side(p)
        p.context = outer
        owner.decorators.append(p.finish(decorator))
    return owner


def parse_class(p: Parser, node: Node, name_is_optional: bool = False) -> Node:
    """Parse a class into `node`, which is open and already has its decorators."""
    if p.typescript:
        if node.decorators and p.eat(Token.Declare):
            node.declare = True
        node.abstract = p.eat(Token.Abstract)
    p.expect(Token.Class)
    name_is_optional = name_is_optional or node.kind == Kind.ClassExpression
    if not name_is_optional or (p.at_identifier() and not _at_implements_clause(p)):
        node.id = parse_identifier(p)
    node.type_parameters = parse_type_parameters(p)
    if p.eat(Token.Extends):
        _parse_super_class(p, node)
    if p.typescript and p.eat(Token.Implements):
        parse_heritage(p, node, Field.implements, Kind.TSClassImplements)
    node.body = _parse_body(p)
    return p.finish(node)


def _at_implements_clause(p: Parser) -> bool:
    return p.typescript and p.at(Token.Implements) and is_word(p.peek())


def _parse_super_class(p: Parser, node: Node) -> None:
    base = parse_left_hand_side(p)
    if base.kind == Kind.TSInstantiationExpression and not base.parenthesized:
        node.super_class = detach(base.expression)
        node.type_arguments = detach(base.type_arguments)
        return
    node.super_class = base
    if p.typescript and p.token in (Token.Less, Token.ShiftLeft):
        node.type_arguments = parse_type_arguments(p)


def _parse_body(p: Parser) -> Node:
    node = p.start(Kind.ClassBody)
    outer = p.open(Token.LeftBrace)
    while p.before(Token.RightBrace):
        start = p.token_start
        if not p.eat(Token.Semicolon):
            member = _parse_member(p)
            node.members.append(recover_statement(p, start) if p.failed else member)
    p.close(Token.RightBrace, outer)
    return p.finish(node)


def _parse_member(p: Parser) -> Node:
    node = parse_decorators(p, p.start(Kind.PropertyDefinition))
    if p.at(Token.Static) and p.peek() == Token.LeftBrace and not node.decorators:
        return _parse_static_block(p)
    parse_modifiers(p, node)
    if p.typescript and at_index_signature(p):
        return p.end_statement(parse_index_signature(p, node))
    is_method = parse_method_prefix(p, node)
    node.key = parse_key(p, node)
    node.optional = p.typescript and p.eat(Token.Question)
    if is_method or p.token in (Token.LeftParen, Token.Less):
        if node.kind == Kind.AccessorProperty:
            p.refuse(node.key, "`accessor` cannot be used on a method")
        node.kind = Kind.MethodDefinition
        node.value = parse_method(p, node, False)
        return p.finish(node) if node.value.body else p.end_statement(node)
    node.definite = p.typescript and not p.newline_before and p.eat(Token.Bang)
    node.type_annotation = parse_type_annotation(p)
    if p.eat(Token.Assign):
        outer = p.change_context(FUNCTION, ASYNC | GENERATOR | TEMPLATE)
        node.value = parse_assignment(p)
        p.context = outer
    return p.end_statement(node)


def _parse_static_block(p: Parser) -> Node:
    outer = p.change_context(FUNCTION, ASYNC | GENERATOR | TEMPLATE)
    node = parse_braced_statements(p, p.leaf(Kind.StaticBlock), False)
    p.context = outer
    return node


def parse_modifiers(p: Parser, node: Node) -> bool:
    """Set a flag for each modifier, and say whether there was any."""
    start = p.token_start
    while _at_modifier(p, node):
        token = p.token
        if token == Token.Accessor:
            node.kind = Kind.AccessorProperty
        node.static = node.static or token == Token.Static
        node.public = node.public or token == Token.Public
        node.protected = node.protected or token == Token.Protected
        node.private = node.private or token == Token.Private
        node.readonly = node.readonly or token == Token.Readonly
        node.abstract = node.abstract or token == Token.Abstract
        node.override = node.override or token == Token.Override
        node.declare = node.declare or token == Token.Declare
        p.next()
    return p.token_start != start


def _at_modifier(p: Parser, node: Node) -> bool:
    """Whether the current word is a modifier, and not the name of the member."""
    token = p.token
    if token == Token.Static and not node.static:
        following = p.peek()
    elif (token == Token.Accessor and node.kind == Kind.PropertyDefinition) or (
        p.typescript and _is_typescript_modifier(token)
    ):
        following = p.peek_on_line()
    else:
        return False
    return starts_key(following) or following in (Token.Star, Token.LeftBrace, Token.Ellipsis)


def _is_typescript_modifier(token: int) -> bool:
    return token in (
        Token.Public,
        Token.Protected,
        Token.Private,
        Token.Readonly,
        Token.Abstract,
        Token.Override,
        Token.Declare,
    )
