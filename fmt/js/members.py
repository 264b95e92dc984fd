# compiled
"""Member accesses outside a chain of calls."""

from fastlex.js.kinds import Kind
from fastlex.node import Node
from fmt.doc import Doc, group, indent, line_suffix_boundary, softline
from fmt.js.dispatch import print_node
from fmt.js.printer import Printer
from fmt.js.shapes import without_non_null


def print_member(p: Printer, node: Node) -> Doc:
    owner = print_node(p, node.object)
    node.member_chain = node.object.member_chain
    lookup = print_lookup(p, node)
    if not _stays_on_line(node):
        lookup = group(indent([softline, lookup]))
    return [owner, line_suffix_boundary if node.object.comments else "", lookup]


def print_lookup(p: Printer, node: Node) -> Doc:
    """`.name` or `[index]`."""
    key = print_node(p, node.property)
    if not node.computed:
        return ["?." if node.optional else ".", key]
    opener = "?.[" if node.optional else "["
    if node.property.kind == Kind.NumericLiteral:
        return [opener, key, "]"]
    return group([opener, indent([softline, key]), softline, "]"])


def _stays_on_line(node: Node) -> bool:
    if node.computed:
        return True
    parent = node.parent
    while parent.kind == Kind.TSNonNullExpression:
        parent = parent.parent
    is_lone = node.object.kind == Kind.Identifier and parent.kind != Kind.MemberExpression
    if is_lone and node.property.kind == Kind.Identifier:
        return True
    if parent.kind in (Kind.AssignmentExpression, Kind.VariableDeclarator):
        owner = without_non_null(node.object)
        if node.member_chain or (owner.kind == Kind.CallExpression and owner.arguments):
            return True
    return _is_constructor_or_target(node)


def _is_constructor_or_target(node: Node) -> bool:
    """In `new a.b.C()`, or on either side of `a.b.c = d.e.f`."""
    while node.parent.kind in (Kind.MemberExpression, Kind.TSNonNullExpression):
        node = node.parent
    if node.parent.kind == Kind.AssignmentExpression:
        return node.parent.left.kind != Kind.Identifier
    return node.parent.kind == Kind.NewExpression and node is node.parent.callee
