# compiled
"""The names in a pattern, which are declared or assigned to."""

from fastlex.js.kinds import Kind
from fastlex.node import Field, Node
from lint.js.scopes.accesses import Access
from lint.js.scopes.binding import bind, bind_children
from lint.js.scopes.declaring import Binder, declare
from lint.js.scopes.symbols import Scope


def declare_pattern(b: Binder, node: Node, declared_as: int, owner: Node, has_value: bool) -> None:
    if node.kind == Kind.Identifier:
        declare(b, node, declared_as, owner)
        if has_value:
            b.add_reference(b.scope, node, Access.Write | Access.Initialize | Access.Value)
        bind_children(b, node)
        return
    for child in node.child_nodes:
        if _is_target(child):
            declare_pattern(
                b, child, declared_as, owner, has_value or node.kind == Kind.AssignmentPattern
            )
        elif child.field == Field.decorators:
            _bind_outside_function(b, child)
        else:
            bind(b, child)


def _bind_outside_function(b: Binder, decorator: Node) -> None:
    """Bind a parameter's decorator in the scope around the function.

    In `f(@inject() inject)`, the decorator does not mean the parameter.
    """
    inner: Scope = b.scope
    b.scope = inner.outer
    bind(b, decorator)
    b.scope = inner


def assign_pattern(b: Binder, node: Node, access: int) -> None:
    if node.kind == Kind.Identifier:
        b.add_reference(b.scope, node, access | Access.Value)
    elif not _holds_targets(node):
        bind(b, node)
    else:
        for child in node.child_nodes:
            if _is_target(child):
                assign_pattern(b, child, access)
            else:
                bind(b, child)


def _is_target(node: Node) -> bool:
    """Whether a pattern assigns to a part: not to a key, a default, a type or a decorator."""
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
