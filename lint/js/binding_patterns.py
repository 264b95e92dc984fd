# compiled
"""The names in a pattern, which are declared or assigned to."""

from fastlex.js.kinds import Kind
from fastlex.node import Field, Node
from lint.js.binding import bind, bind_children
from lint.js.declaring import Binder, declare
from lint.js.uses import Use


def declare_pattern(b: Binder, node: Node, sort: int, owner: Node, has_value: bool) -> None:
    if node.kind == Kind.Identifier:
        declare(b, node, sort, owner)
        if has_value:
            b.add_reference(b.scope, node, Use.Write | Use.Initialize | Use.Value)
        bind_children(b, node)
        return
    for child in node.child_nodes:
        if _is_target(child):
            declare_pattern(b, child, sort, owner, has_value or node.kind == Kind.AssignmentPattern)
        else:
            bind(b, child)


def assign_pattern(b: Binder, node: Node, use: int) -> None:
    if node.kind == Kind.Identifier:
        b.add_reference(b.scope, node, use | Use.Value)
    elif not _holds_targets(node):
        bind(b, node)
    else:
        for child in node.child_nodes:
            if _is_target(child):
                assign_pattern(b, child, use)
            else:
                bind(b, child)


def _is_target(node: Node) -> bool:
    """As against a key, a default value, a type or a decorator."""
    return node.field not in (Field.key, Field.right, Field.type_annotation, Field.decorators)


def _holds_targets(node: Node) -> bool:
    return node.kind in (
        Kind.ObjectPattern,
        Kind.ArrayPattern,
        Kind.AssignmentPattern,
        Kind.RestElement,
        Kind.Property,
        Kind.ParenthesizedExpression,
        Kind.TSAsExpression,
        Kind.TSSatisfiesExpression,
        Kind.TSNonNullExpression,
        Kind.TSTypeAssertion,
    )
