# compiled
"""Hands each node to its printer. The smallest nodes are printed here."""

from fastlex.graphql.kinds import FIRST_DEFINITION, FIRST_SCHEMA_MEMBER, Kind
from fastlex.graphql.tokens import Token
from fastlex.node import Node
from fastlex.tree import Tree
from fmt.comment_printing import between_comments, print_lone_comments
from fmt.graphql.lists import comma_or_line, print_block, print_parenthesized, print_separated
from fmt.graphql.operations import print_operation, print_selection
from fmt.graphql.schemas import is_documentation, print_member, print_schema_part
from fmt.graphql.strings import print_block_string, print_quoted_string
from fmt.layout.doc import (
    Doc,
    group,
    hardline,
    if_break,
    indent,
    is_empty,
    line,
    line_suffix_boundary,
    softline,
    text_of,
)
from fmt.source import source_text
from fmt.style import Style


def print_node(tree: Tree, style: Style, node: Node) -> Doc:
    return between_comments(tree, node, _print_bare(tree, style, node)) if node else ""


def print_after(tree: Tree, style: Style, prefix: str, node: Node) -> Doc:
    """Print a child that may be absent, with the punctuation that comes before it."""
    return [prefix, print_node(tree, style, node)] if node else ""


def print_description(tree: Tree, style: Style, owner: Node) -> Doc:
    description = owner.description
    if not description:
        return ""
    may_share_line = (
        owner.kind == Kind.InputValueDefinition and description.operator == Token.String
    )
    return [print_node(tree, style, description), line if may_share_line else hardline]


def _print_bare(tree: Tree, style: Style, node: Node) -> Doc:
    kind = node.kind
    if kind == Kind.StringValue:
        if node.operator == Token.BlockString:
            # A comment that waits for the end of the line must not end up inside the quotes.
            return [line_suffix_boundary, print_block_string(node, is_documentation(node))]
        return print_quoted_string(node)
    if kind in (Kind.ListValue, Kind.ObjectValue):
        return _print_container(tree, style, node)
    if not node.first_child:
        return text_of(node)
    if kind in (Kind.Variable, Kind.ListType, Kind.NonNullType) and _has_no_gaps(tree, node):
        return source_text(tree, node.start, node.end)
    if kind >= FIRST_DEFINITION:
        return print_schema_part(tree, style, node)
    if kind >= FIRST_SCHEMA_MEMBER or kind == Kind.VariableDefinition:
        return print_member(tree, style, node)
    if kind in (Kind.OperationDefinition, Kind.FragmentDefinition):
        return print_operation(tree, style, node)
    if kind in (Kind.Field, Kind.FragmentSpread, Kind.InlineFragment):
        return print_selection(tree, style, node)
    if kind == Kind.SelectionSet:
        return print_block(tree, style, node.first_child)
    first = print_node(tree, style, node.first_child)
    if kind == Kind.Directive:
        return ["@", first, print_parenthesized(tree, style, node.arguments[0])]
    if kind == Kind.Variable:
        return ["$", first]
    if kind == Kind.ListType:
        return ["[", first, "]"]
    if kind == Kind.NonNullType:
        return [first, "!"]
    return [first, ": ", print_node(tree, style, node.value)]


def _has_no_gaps(tree: Tree, node: Node) -> bool:
    """Whether a node is written with no gaps, so that one slice of the source prints it."""
    for position in range(node.start, node.end):
        byte = tree.byte(position)
        if not ord("!") <= byte <= ord("z") or byte in (ord(","), ord("#")):
            return False
    return True


def _print_container(tree: Tree, style: Style, node: Node) -> Doc:
    is_list = node.kind == Kind.ListValue
    opener = "[" if is_list else "{"
    closer = "]" if is_list else "}"
    if not node.first_child:
        comments = print_lone_comments(tree, node)
        inside = "" if is_empty(comments) else indent([softline, comments])
        return group([opener, inside, softline, closer])
    padding = if_break("", " ") if style.bracket_spacing and not is_list else ""
    items = print_separated(tree, style, node.first_child, comma_or_line())
    return group([opener, padding, indent([softline, items]), softline, padding, closer])
