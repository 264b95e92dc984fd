# compiled
"""The definitions of a schema, and their extensions."""

from fastlex.graphql.kinds import FIRST_DEFINITION, FIRST_EXTENSION, LAST_DEFINITION, Kind
from fastlex.graphql.operations import operation_type
from fastlex.graphql.state import UNEXPECTED, Parser, parse_list
from fastlex.graphql.tokens import Token
from fastlex.graphql.values import (
    finish_input,
    parse_directives,
    parse_type,
    start_described,
    word_kind,
)
from fastlex.node import Field, Node, attach


def is_extension(node: Node) -> bool:
    return node.kind >= FIRST_EXTENSION


def defined_kind(node: Node) -> int:
    """The kind of a definition, or of the definition that an extension extends."""
    if is_extension(node):
        return node.kind - FIRST_EXTENSION + FIRST_DEFINITION
    return node.kind


def keyword_of(kind: int) -> str:
    if kind == Kind.SchemaDefinition:
        return "schema"
    if kind == Kind.ScalarTypeDefinition:
        return "scalar"
    if kind == Kind.ObjectTypeDefinition:
        return "type"
    if kind == Kind.InterfaceTypeDefinition:
        return "interface"
    if kind == Kind.UnionTypeDefinition:
        return "union"
    if kind == Kind.EnumTypeDefinition:
        return "enum"
    return "input" if kind == Kind.InputObjectTypeDefinition else "directive"


def parse_schema_part(p: Parser, node: Node) -> Node:
    extends = not node.description and p.eat_word("extend")
    kind: int = FIRST_DEFINITION
    while kind <= LAST_DEFINITION and not p.eat_word(keyword_of(kind)):
        kind += 1
    if kind > LAST_DEFINITION:
        p.fail(UNEXPECTED, "what to extend" if extends else "a definition")
        return p.finish(node)
    node.kind = kind - FIRST_DEFINITION + FIRST_EXTENSION if extends else kind
    if kind == Kind.DirectiveDefinition:
        p.expect(Token.At, "`@`")
    if kind != Kind.SchemaDefinition:
        node.name = p.take_name(Kind.Name)
    _parse_contents(p, node, kind)
    if extends and node.last_child == node.name:
        p.fail(UNEXPECTED, "something to add")
    return p.finish(node)


def _parse_contents(p: Parser, node: Node, kind: int) -> None:
    has_fields = kind in (Kind.ObjectTypeDefinition, Kind.InterfaceTypeDefinition)
    if has_fields and p.eat_word("implements"):
        _parse_names(p, node, Field.implements, Token.Ampersand, Kind.NamedType)
    if node.kind == Kind.DirectiveDefinition:
        parse_list(p, node, Field.params, Token.LeftParen, _parse_input_value)
    parse_directives(p, node, True)
    if has_fields:
        parse_list(p, node, Field.members, Token.LeftBrace, _parse_field)
    elif kind == Kind.InputObjectTypeDefinition:
        parse_list(p, node, Field.members, Token.LeftBrace, _parse_input_value)
    elif kind == Kind.EnumTypeDefinition:
        parse_list(p, node, Field.members, Token.LeftBrace, _parse_enum_value)
    elif kind == Kind.UnionTypeDefinition and p.eat(Token.Equals):
        _parse_names(p, node, Field.types, Token.Pipe, Kind.NamedType)
    elif node.kind == Kind.DirectiveDefinition:
        _parse_locations(p, node)
    elif kind == Kind.SchemaDefinition:
        if not is_extension(node) and not p.at(Token.LeftBrace):
            p.fail(UNEXPECTED, "`{`")
        parse_list(p, node, Field.members, Token.LeftBrace, _parse_operation_type)


def _parse_names(p: Parser, owner: Node, field: int, separator: int, kind: int) -> None:
    """Parse `A & B` or `A | B`. The separator may stand before the first name too."""
    p.eat(separator)
    attach(owner, field, p.take_name(kind))
    while p.eat(separator):
        attach(owner, field, p.take_name(kind))


def _parse_locations(p: Parser, node: Node) -> None:
    if p.eat_word("repeatable"):
        node.operator = Token.Repeatable
    if not p.eat_word("on"):
        p.fail(UNEXPECTED, "`on`")
    _parse_names(p, node, Field.elements, Token.Pipe, Kind.Name)


def _parse_operation_type(p: Parser) -> Node:
    node = p.start(Kind.OperationTypeDefinition)
    node.operator = operation_type(p)
    if not node.operator:
        p.fail(UNEXPECTED, "`query`, `mutation` or `subscription`")
    p.next()
    p.expect(Token.Colon, "`:`")
    node.type_annotation = p.take_name(Kind.NamedType)
    return p.finish(node)


def _parse_field(p: Parser) -> Node:
    node = start_described(p, Kind.FieldDefinition)
    node.name = p.take_name(Kind.Name)
    parse_list(p, node, Field.params, Token.LeftParen, _parse_input_value)
    p.expect(Token.Colon, "`:`")
    node.type_annotation = parse_type(p)
    parse_directives(p, node, True)
    return p.finish(node)


def _parse_input_value(p: Parser) -> Node:
    node = start_described(p, Kind.InputValueDefinition)
    node.name = p.take_name(Kind.Name)
    return finish_input(p, node)


def _parse_enum_value(p: Parser) -> Node:
    node = start_described(p, Kind.EnumValueDefinition)
    if word_kind(p) != Kind.EnumValue:
        p.fail("`{text}` cannot be the name of an enum's value")
    node.name = p.take_name(Kind.Name)
    parse_directives(p, node, True)
    return p.finish(node)
