# compiled
"""Screens for the rules about where control goes. They spare most files the whole analysis."""

from fastlex.js.kinds import FIRST_LITERAL, LAST_LITERAL, Kind
from fastlex.node import Node
from lint.js.screens.registry import line_breaks_until
from lint.js.shapes import is_loop

DEEPEST = 24


def may_not_complete(statement: Node) -> bool:
    """Whether control may be unable to run off the end of a statement."""
    return _may_not_complete(statement, 0)


def _may_not_complete(node: Node, depth: int) -> bool:
    """Whether control may be unable to run off the end of a statement.

    Only the last statement of a list is asked, as any other is screened where it stands.
    """
    if depth > DEEPEST:
        return True
    if node.kind in (Kind.BlockStatement, Kind.Element, Kind.TSModuleBlock):
        return _may_not_complete(node.statements[-1], depth + 1)
    if node.kind == Kind.IfStatement:
        return _may_not_complete(node.consequent, depth + 1) and _may_not_complete(
            node.alternate, depth + 1
        )
    if node.kind == Kind.TryStatement:
        is_left = _may_not_complete(node.block, depth + 1) and (
            not node.handler or _may_not_complete(node.handler.body, depth + 1)
        )
        return is_left or _may_not_complete(node.finalizer, depth + 1)
    if node.kind == Kind.SwitchStatement:
        last = node.cases[-1].statements[-1]
        return (
            _has_default(node) and not _is_plain_break(last) and _may_not_complete(last, depth + 1)
        )
    if is_loop(node):
        return _may_be_endless(node) or (
            node.kind == Kind.DoWhileStatement and _may_not_complete(node.body, depth + 1)
        )
    if node.kind in (Kind.LabeledStatement, Kind.WithStatement, Kind.TSModuleDeclaration):
        return _may_not_complete(node.body, depth + 1)
    return _is_jump(node)


def _is_jump(node: Node) -> bool:
    return node.kind in (
        Kind.ReturnStatement,
        Kind.ThrowStatement,
        Kind.BreakStatement,
        Kind.ContinueStatement,
    )


def _is_plain_break(node: Node) -> bool:
    return node.kind == Kind.BreakStatement and not node.label


def _has_default(switch: Node) -> bool:
    for case in switch.cases:
        if not case.test:
            return True
    return False


def _may_be_endless(loop: Node) -> bool:
    if not loop.test:
        return loop.kind == Kind.ForStatement
    return FIRST_LITERAL <= loop.test.kind <= LAST_LITERAL


def may_not_throw(attempt: Node) -> bool:
    """Whether a `try` block may be left before anything in it can throw."""
    first = attempt.block.first_child
    value = first.argument or first.expression or first.declarations[0].init or first.test
    if value.kind in (
        Kind.CallExpression,
        Kind.AwaitExpression,
        Kind.MemberExpression,
        Kind.NewExpression,
    ):
        return False
    return may_not_complete(attempt.block)


def may_fall_through(case: Node) -> bool:
    """Whether a case may run into the next in a way that `no-fallthrough` reports.

    It cannot if it ends in a jump, or is empty with the next case on the next line.
    """
    last = case.statements[-1]
    if not last:
        return line_breaks_until(case, case.next) > 1
    return not _is_jump(last.statements[-1] if last.kind == Kind.BlockStatement else last)
