# compiled
"""Queries, mutations, subscriptions and fragments."""

from fastlex.graphql.kinds import Kind
from fastlex.graphql.tokens import Token
from fastlex.node import Node
from fastlex.tree import Tree
from fmt.graphql.dispatch import print_after, print_description, print_node
from fmt.graphql.lists import print_directives, print_parenthesized
from fmt.layout.doc import Doc, group
from fmt.style import Style


def operation_keyword(node: Node) -> str:
    if node.kind == Kind.FragmentDefinition:
        return "fragment"
    if node.operator == Token.Query:
        return "query"
    return "mutation" if node.operator == Token.Mutation else "subscription"


def print_operation(tree: Tree, style: Style, node: Node) -> Doc:
    if node.kind == Kind.OperationDefinition and not node.operator:
        return print_node(tree, style, node.body)
    return [
        print_description(tree, style, node),
        operation_keyword(node),
        " " if node.name or node.params else "",
        print_node(tree, style, node.name),
        print_parenthesized(tree, style, node.params[0]),
        _print_selections(tree, style, node),
    ]


def print_selection(tree: Tree, style: Style, node: Node) -> Doc:
    printed: Doc = [
        [print_node(tree, style, node.alias), ": "] if node.alias else "",
        print_node(tree, style, node.name),
        print_parenthesized(tree, style, node.arguments[0]),
        _print_selections(tree, style, node),
    ]
    return group(printed) if node.kind == Kind.Field else ["...", printed]


def _print_selections(tree: Tree, style: Style, node: Node) -> Doc:
    return [
        print_after(tree, style, " on ", node.constraint),
        print_directives(tree, style, node),
        print_after(tree, style, " ", node.body),
    ]
