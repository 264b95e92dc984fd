# compiled
"""The definitions of a schema, their extensions, and what they hold."""

from fastlex.graphql.kinds import Kind
from fastlex.graphql.schemas import defined_kind, is_extension, keyword_of
from fastlex.graphql.tokens import Token
from fastlex.node import Field, Node, spells
from fastlex.tree import Tree
from fmt.graphql.dispatch import print_after, print_description, print_node
from fmt.graphql.lists import print_block, print_directives, print_parenthesized, print_separated
from fmt.graphql.operations import operation_keyword
from fmt.layout.doc import Doc, group, if_break, indent, line
from fmt.style import Style


def print_schema_part(tree: Tree, style: Style, node: Node) -> Doc:
    kind = defined_kind(node)
    head: Doc = [
        "extend " if is_extension(node) else "",
        keyword_of(kind),
        print_after(tree, style, " @" if kind == Kind.DirectiveDefinition else " ", node.name),
        _print_interfaces(tree, style, node.implements[0]),
        print_parenthesized(tree, style, node.params[0]),
        print_directives(tree, style, node),
    ]
    description = print_description(tree, style, node)
    if node.members:
        return [description, head, " ", print_block(tree, style, node.members[0])]
    if node.types:
        types = print_separated(tree, style, node.types[0], [line, "| "])
        return [description, group([head, " =", indent([line, if_break("| "), types])])]
    if node.elements:
        keywords = " repeatable on " if node.operator == Token.Repeatable else " on "
        return [description, head, keywords, print_separated(tree, style, node.elements[0], " | ")]
    return [description, head]


def _print_interfaces(tree: Tree, style: Style, first: Node) -> Doc:
    if not first:
        return ""
    return [" implements ", indent(group(print_separated(tree, style, first, [" &", line])))]


def print_member(tree: Tree, style: Style, node: Node) -> Doc:
    """Print a field, a parameter, a variable, a value of an enum, or a root type of a schema."""
    return [
        print_description(tree, style, node),
        operation_keyword(node) if node.operator else print_node(tree, style, node.name or node.id),
        print_parenthesized(tree, style, node.params[0]),
        print_after(tree, style, ": ", node.type_annotation),
        print_after(tree, style, " = ", node.default),
        print_directives(tree, style, node),
    ]


def is_documentation(string: Node) -> bool:
    """Whether a string is prose for people: a description, or the reason of `@deprecated`."""
    directive = string.parent.parent
    is_reason = directive.kind == Kind.Directive and spells(directive.name, "deprecated")
    return is_reason or string.field == Field.description
