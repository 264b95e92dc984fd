# compiled
"""Member accesses outside a chain of calls."""

from fastlex.js.kinds import Kind
from fastlex.node import Node
from fmt.js.dispatch import print_node
from fmt.js.parentheses import needs_parentheses
from fmt.js.printer import Printer
from fmt.js.shapes import without_non_null
from fmt.layout.doc import Doc, group, indent, line_suffix_boundary, softline


def print_member(p: Printer, node: Node) -> Doc:
    """Print a whole run of accesses such as `a.b.c` at once, from the inside out."""
    access = node
    while _continues_run(p, access.object):
        access = access.object
    owner = access.object
    parts: list[Doc] = [print_node(p, owner), line_suffix_boundary if owner.comments else ""]
    node.member_chain = owner.member_chain
    never_breaks = _is_constructor_or_target(node)
    while access is not node.parent:
        lookup = print_lookup(p, access)
        is_inline = never_breaks or _stays_on_line(access)
        parts.append(lookup if is_inline else group(indent([softline, lookup])))
        access = access.parent
    return parts


def _continues_run(p: Printer, node: Node) -> bool:
    if node.kind != Kind.MemberExpression or node.comments or node.ignored:
        return False
    return not (node.in_chain and needs_parentheses(p, node))


def print_lookup(p: Printer, node: Node) -> Doc:
    """Print `.name` or `[index]`."""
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
    if parent.kind not in (Kind.AssignmentExpression, Kind.VariableDeclarator):
        return False
    owner = without_non_null(node.object)
    return node.member_chain or (owner.kind == Kind.CallExpression and bool(owner.arguments))


def _is_constructor_or_target(node: Node) -> bool:
    """Whether an access is in `new a.b.C()`, or on either side of `a.b.c = d.e.f`."""
    while node.parent.kind in (Kind.MemberExpression, Kind.TSNonNullExpression):
        node = node.parent
    if node.parent.kind == Kind.AssignmentExpression:
        return node.parent.left.kind != Kind.Identifier
    return node.parent.kind == Kind.NewExpression and node is node.parent.callee
