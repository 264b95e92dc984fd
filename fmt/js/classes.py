# compiled
"""The heads of classes and interfaces."""

from fastlex.js.kinds import Kind
from fastlex.node import Node, Nodes
from fmt.js.comments.printing import print_leading, print_trailing, with_comments
from fmt.js.comments.queries import has_dangling, has_trailing
from fmt.js.decorators import print_class_decorators
from fmt.js.dispatch import print_node, print_without_comments
from fmt.js.parentheses import needs_parentheses
from fmt.js.printer import PLAIN, Printer
from fmt.js.shapes import without_non_null
from fmt.layout.doc import (
    Doc,
    group,
    hardline,
    if_break,
    if_group_breaks,
    indent,
    join,
    line,
    marked_group,
    new_mark,
    softline,
)


def print_class(p: Printer, node: Node) -> Doc:
    """Print a class or an interface."""
    printed: Doc = [
        print_class_decorators(p, node),
        "declare " if node.declare else "",
        "abstract " if node.abstract else "",
        "interface" if node.kind == Kind.TSInterfaceDeclaration else "class",
        _print_head(p, node),
        print_node(p, node.body),
    ]
    if node.decorators and needs_parentheses(p, node):
        return [indent([hardline, printed]), hardline]
    return printed


def _print_head(p: Printer, node: Node) -> Doc:
    """Print a class's name, type parameters and clauses, and the gap before its body."""
    can_break = _can_break_before_clauses(node)
    gap = line if can_break else " "
    name = _print_part(p, node.id, " ")
    generics = _print_part(p, node.type_parameters, "")
    clauses: Doc = [
        [gap, "extends ", _print_super_class(p, node)] if node.super_class else "",
        _print_clause(p, node.extends, "extends", gap),
        _print_clause(p, node.implements, "implements", gap),
    ]
    if not can_break:
        return [name, generics, clauses, " "]
    mark = new_mark()
    head = marked_group(mark, [name, generics, indent(clauses)])
    if node.kind == Kind.TSInterfaceDeclaration or not node.body.members:
        return [head, " "]
    return [head, if_group_breaks(mark, hardline, " ")]


def _print_part(p: Printer, node: Node, gap: Doc) -> Doc:
    if not node:
        return ""
    printed = print_without_comments(p, node, PLAIN)
    return [gap, print_leading(p, node), printed, indent(print_trailing(p, node))]


def _can_break_before_clauses(node: Node) -> bool:
    if has_trailing(node.id) or has_trailing(node.type_parameters):
        return True
    if node.super_class.comments or has_dangling(node):
        return True
    first = node.extends[0] or node.implements[0]
    if first:
        if first.next or node.super_class:
            return True
        return first.expression.kind == Kind.MemberExpression and not first.type_arguments
    if node.parent.kind == Kind.AssignmentExpression or node.type_arguments:
        return False
    return without_non_null(node.super_class).kind == Kind.MemberExpression


def _print_super_class(p: Printer, node: Node) -> Doc:
    printed = print_without_comments(p, node.super_class, PLAIN)
    if node.parent.kind == Kind.AssignmentExpression:
        printed = group(if_break(["(", indent([softline, printed]), softline, ")"], printed))
    return with_comments(p, node.super_class, [printed, print_node(p, node.type_arguments)])


def _print_clause(p: Printer, types: Nodes, keyword: Doc, gap: Doc) -> Doc:
    first = types[0]
    if not first:
        return ""
    opening: Doc = [gap, keyword]
    if not first.next and not first.parent.super_class:
        return [opening, " ", print_node(p, first)]
    parts: list[Doc] = []
    for heritage in types:
        parts.append(print_node(p, heritage))
    return [opening, group(indent([line, join([",", line], parts)]))]
