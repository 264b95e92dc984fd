# compiled
"""Finds the operands around a merge field whose parentheses may neither come nor go.

The server pastes text. If `{!b}` gives `1 + 1`, then `6 * {!b} / 2` is not `(6 * {!b}) / 2`.
"""

from fastlex.js.kinds import Kind
from fastlex.node import Field, Node


def mark_open_operands(node: Node) -> None:
    """Mark a field and the operands that hold it, up to the first that is in parentheses."""
    while _is_operand(node) and not node.keeps_grouping:
        node.keeps_grouping = True
        if node.parenthesized:
            return
        node = node.parent


def _is_operand(node: Node) -> bool:
    """Whether an operator inside the node could bind more loosely than the one outside it."""
    kind = node.parent.kind
    if kind == Kind.MemberExpression:
        return node.field == Field.object or not node.parent.computed
    if kind in (Kind.CallExpression, Kind.NewExpression, Kind.TaggedTemplateExpression):
        return node.field in (Field.callee, Field.tag)
    if kind == Kind.ConditionalExpression:
        return node.field == Field.test
    return kind in (
        Kind.BinaryExpression,
        Kind.LogicalExpression,
        Kind.UnaryExpression,
        Kind.UpdateExpression,
        Kind.AwaitExpression,
    )
