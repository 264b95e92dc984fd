# compiled
"""Lists of nodes. Each function takes the first of them, and prints nothing if there is none."""

from fastlex.graphql.kinds import Kind
from fastlex.node import Node
from fastlex.tree import Tree
from fmt.comment_printing import blank_line_after_item
from fmt.graphql.dispatch import print_node
from fmt.layout.doc import Doc, group, hardline, if_break, indent, line, softline
from fmt.style import Style


def print_lines(tree: Tree, style: Style, node: Node) -> Doc:
    return _print_paragraphs(tree, style, node, hardline)


def print_block(tree: Tree, style: Style, node: Node) -> Doc:
    return ["{", indent([hardline, print_lines(tree, style, node)]), hardline, "}"]


def print_separated(tree: Tree, style: Style, node: Node, separator: Doc) -> Doc:
    parts: list[Doc] = []
    while node:
        parts += [print_node(tree, style, node), separator if node.next else ""]
        node = node.next
    return parts


def comma_or_line() -> Doc:
    """The separator of a list. Commas are optional, and only written within a line."""
    return [if_break("", ", "), softline]


def print_parenthesized(tree: Tree, style: Style, node: Node) -> Doc:
    """Print arguments, parameters or variables. Only variables keep no blank lines."""
    if not node:
        return ""
    items: Doc = ""
    if node.kind == Kind.VariableDefinition:
        items = print_separated(tree, style, node, comma_or_line())
    else:
        items = _print_paragraphs(tree, style, node, comma_or_line())
    return group(["(", indent([softline, items]), softline, ")"])


def print_directives(tree: Tree, style: Style, owner: Node) -> Doc:
    if not owner.directives:
        return ""
    directives = print_separated(tree, style, owner.directives[0], line)
    if owner.kind in (Kind.OperationDefinition, Kind.FragmentDefinition):
        return group([line, directives])
    return [" ", group(indent([softline, directives]))]


def print_paragraph(tree: Tree, style: Style, node: Node, separator: Doc) -> Doc:
    """Print one node, with the separator and any blank line before the next."""
    printed = print_node(tree, style, node)
    if not node.next:
        return printed
    return [printed, hardline if blank_line_after_item(tree, node.end) else "", separator]


def _print_paragraphs(tree: Tree, style: Style, node: Node, separator: Doc) -> Doc:
    parts: list[Doc] = []
    while node:
        parts.append(print_paragraph(tree, style, node, separator))
        node = node.next
    return parts
