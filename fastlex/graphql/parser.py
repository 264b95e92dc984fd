# compiled
"""Parses a whole GraphQL document."""

from fastlex.entry import entry_point
from fastlex.graphql.kinds import Kind
from fastlex.graphql.operations import operation_type, parse_fragment, parse_operation
from fastlex.graphql.schemas import parse_schema_part
from fastlex.graphql.state import Parser
from fastlex.graphql.tokens import Token
from fastlex.graphql.values import start_described
from fastlex.node import Node
from fastlex.tree import Tree


@entry_point
def parse_tree(source: bytes, dialect: str) -> Tree:
    tree = Tree(source, "graphql", dialect)
    _parse_document(Parser(tree))
    return tree


def _parse_document(p: Parser) -> None:
    p.rescan(0)
    document = p.start(Kind.Document)
    while p.token:
        start = p.token_start
        definition = _parse_definition(p)
        document.declarations.append(_recover(p, start) if p.failed else definition)
    p.complete(document)


def _parse_definition(p: Parser) -> Node:
    node = start_described(p, Kind.Error)
    if operation_type(p) or (p.at(Token.LeftBrace) and not node.description):
        return parse_operation(p, node)
    if p.eat_word("fragment"):
        return parse_fragment(p, node)
    return parse_schema_part(p, node)


def _recover(p: Parser, start: int) -> Node:
    """Skip to a word or a description that starts its line, as the next definition would."""
    if p.resume():
        while p.token and (p.token_start == start or not _may_start_definition(p)):
            p.next()
    return p.finish(p.start_at(Kind.Error, start))


def _may_start_definition(p: Parser) -> bool:
    is_unindented = p.tree.byte(p.token_start - 1) in (ord("\n"), ord("\r"))
    return is_unindented and p.token in (Token.Name, Token.String, Token.BlockString)
