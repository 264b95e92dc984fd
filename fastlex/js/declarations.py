# compiled
"""TypeScript's declarations: `type`, `interface`, `enum`, `namespace` and `declare`."""

from fastlex.js.expressions import parse_assignment
from fastlex.js.kinds import Kind
from fastlex.js.primaries import parse_identifier, parse_key, parse_name, parse_string
from fastlex.js.state import AMBIENT, Parser, is_identifier
from fastlex.js.statements import at_declaration, parse_braced_statements, parse_declaration
from fastlex.js.tokens import Token
from fastlex.js.type_members import parse_type_members
from fastlex.js.types import (
    parse_entity_name,
    parse_type,
    parse_type_arguments,
    parse_type_parameters,
)
from fastlex.node import Field, Node, attach


def at_typescript_declaration(p: Parser) -> bool:
    """Whether a declaration of TypeScript's, such as `type` or `namespace`, starts here.

    All their keywords but `enum` and `const` are ordinary names unless the right token follows.
    """
    token = p.token
    if token in (Token.Type, Token.Interface, Token.Namespace, Token.Module):
        following = p.peek_on_line()
        if following in (Token.As, Token.Satisfies):
            return _declares_operator_word(p)
        return is_identifier(following) or (token == Token.Module and following == Token.String)
    if token == Token.Abstract:
        return p.peek_on_line() == Token.Class
    if token == Token.Global:
        return p.peek() == Token.LeftBrace
    if token == Token.Declare:
        here = p.checkpoint()
        p.next()
        found = not p.newline_before and not p.at(Token.Declare) and at_declaration(p)
        p.rewind(here)
        return found
    return token == Token.Enum or (token == Token.Const and p.peek() == Token.Enum)


def _declares_operator_word(p: Parser) -> bool:
    """Whether `as` or `satisfies` is being declared: `type as = 1`, unlike the cast `type as T`."""
    here = p.checkpoint()
    p.next()
    found = p.peek() in (Token.Assign, Token.Less, Token.LeftBrace, Token.Extends, Token.Dot)
    p.rewind(here)
    return found


def parse_typescript_declaration(p: Parser) -> Node:
    token = p.token
    if token == Token.Type:
        return _parse_alias(p)
    if token == Token.Interface:
        return _parse_interface(p)
    if token in (Token.Enum, Token.Const):
        return _parse_enum(p)
    return _parse_ambient(p) if token == Token.Declare else _parse_namespace(p)


def _parse_ambient(p: Parser) -> Node:
    start = p.token_start
    p.next()
    outer = p.change_context(AMBIENT, 0)
    node = parse_declaration(p)
    p.context = outer
    node.declare = True
    node.start = start
    return node


def _parse_alias(p: Parser) -> Node:
    node = p.leaf(Kind.TSTypeAliasDeclaration)
    node.id = parse_identifier(p)
    node.type_parameters = parse_type_parameters(p)
    p.expect(Token.Assign)
    node.type_annotation = parse_type(p)
    return p.end_statement(node)


def _parse_interface(p: Parser) -> Node:
    node = p.leaf(Kind.TSInterfaceDeclaration)
    node.id = parse_identifier(p)
    node.type_parameters = parse_type_parameters(p)
    if p.eat(Token.Extends):
        parse_heritage(p, node, Field.extends, Kind.TSInterfaceHeritage)
    node.body = parse_type_members(p, Kind.TSInterfaceBody)
    return p.finish(node)


def parse_heritage(p: Parser, owner: Node, field: int, kind: int) -> None:
    while True:
        node = p.start(kind)
        node.expression = _parse_dotted_name(p)
        if p.token in (Token.Less, Token.ShiftLeft):
            node.type_arguments = parse_type_arguments(p)
        attach(owner, field, p.finish(node))
        if not p.eat(Token.Comma):
            return


def _parse_dotted_name(p: Parser) -> Node:
    name = p.leaf(Kind.ThisExpression) if p.at(Token.This) else parse_identifier(p)
    while p.eat(Token.Dot):
        member = p.start_at(Kind.MemberExpression, name.start)
        member.object = name
        member.property = parse_name(p)
        name = p.finish(member)
    return name


def _parse_enum(p: Parser) -> Node:
    node = p.start(Kind.TSEnumDeclaration)
    node.const = p.eat(Token.Const)
    p.next()
    node.id = parse_identifier(p)
    body = p.start(Kind.TSEnumBody)
    outer = p.open(Token.LeftBrace)
    while p.before(Token.RightBrace):
        member = p.start(Kind.TSEnumMember)
        member.key = parse_key(p, member)
        if p.eat(Token.Assign):
            member.init = parse_assignment(p)
        body.members.append(p.finish(member))
        p.separate(body, Token.RightBrace)
    p.close(Token.RightBrace, outer)
    node.body = p.finish(body)
    return p.finish(node)


def _parse_namespace(p: Parser) -> Node:
    node = p.start(Kind.TSModuleDeclaration)
    node.operator = p.token
    if not p.at(Token.Global):
        p.next()
    node.id = parse_string(p) if p.at(Token.String) else parse_entity_name(p)
    if node.id.kind == Kind.StringLiteral and not p.at(Token.LeftBrace):
        return p.end_statement(node)
    saw_module_syntax = p.saw_module_syntax  # an export from a namespace makes no module
    node.body = parse_braced_statements(p, p.start(Kind.TSModuleBlock), False)
    p.saw_module_syntax = saw_module_syntax
    return p.finish(node)
