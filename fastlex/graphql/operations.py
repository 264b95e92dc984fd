# compiled
"""Queries, mutations, subscriptions and fragments."""

from fastlex.graphql.kinds import Kind
from fastlex.graphql.state import UNEXPECTED, Parser, parse_list
from fastlex.graphql.tokens import Token
from fastlex.graphql.values import (
    finish_input,
    parse_arguments,
    parse_directives,
    parse_variable,
    start_described,
)
from fastlex.node import Field, Node


def operation_type(p: Parser) -> int:
    """The operator that the current word stands for, or zero."""
    if p.at_text("query"):
        return Token.Query
    if p.at_text("mutation"):
        return Token.Mutation
    return Token.Subscription if p.at_text("subscription") else Token.End


def parse_operation(p: Parser, node: Node) -> Node:
    node.kind = Kind.OperationDefinition
    node.operator = operation_type(p)
    if p.eat(Token.Name):
        if p.at(Token.Name):
            node.name = p.leaf(Kind.Name)
        parse_list(p, node, Field.params, Token.LeftParen, _parse_variable_definition)
    return _finish_with_selections(p, node)


def parse_fragment(p: Parser, node: Node) -> Node:
    """Parse a fragment's definition, from after the word `fragment`."""
    node.kind = Kind.FragmentDefinition
    if p.at_text("on"):
        p.fail(UNEXPECTED, "the fragment's name")
    node.name = p.take_name(Kind.Name)
    parse_list(p, node, Field.params, Token.LeftParen, _parse_variable_definition)
    if not p.eat_word("on"):
        p.fail(UNEXPECTED, "`on`")
    node.constraint = p.take_name(Kind.NamedType)
    return _finish_with_selections(p, node)


def _parse_variable_definition(p: Parser) -> Node:
    node = start_described(p, Kind.VariableDefinition)
    node.id = parse_variable(p)
    return finish_input(p, node)


def _finish_with_selections(p: Parser, node: Node) -> Node:
    parse_directives(p, node, False)
    if p.at(Token.LeftBrace):
        selections = p.start(Kind.SelectionSet)
        parse_list(p, selections, Field.members, Token.LeftBrace, _parse_selection)
        node.body = p.finish(selections)
    elif node.kind != Kind.Field:
        p.fail(UNEXPECTED, "`{`")
    return p.finish(node)


def _parse_selection(p: Parser) -> Node:
    if p.at(Token.Spread):
        return _parse_spread(p)
    node = p.start(Kind.Field)
    name = p.take_name(Kind.Name)
    if p.eat(Token.Colon):
        node.alias = name
        name = p.take_name(Kind.Name)
    node.name = name
    parse_arguments(p, node)
    return _finish_with_selections(p, node)


def _parse_spread(p: Parser) -> Node:
    node = p.leaf(Kind.InlineFragment)
    if p.eat_word("on"):
        node.constraint = p.take_name(Kind.NamedType)
    elif p.at(Token.Name):
        node.kind = Kind.FragmentSpread
        node.name = p.leaf(Kind.Name)
        parse_arguments(p, node)
        parse_directives(p, node, False)
        return p.finish(node)
    return _finish_with_selections(p, node)
