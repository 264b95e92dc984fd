# compiled
"""Expressions that are valid only in some places."""

from fastlex.js.kinds import Kind
from fastlex.js.tokens import Token
from fastlex.node import Field, Node, spells
from lint.js.early.classes import has_key
from lint.js.early.state import (
    MAY_CALL_SUPER,
    MAY_USE_NEW_TARGET,
    MAY_USE_SUPER,
    PARAMETERS,
    STRICT,
    Checker,
)

MISPLACED_SUPER = "misplaced-super"


def check_expression(c: Checker, node: Node, context: int) -> None:
    kind = node.kind
    if kind == Kind.ObjectExpression:
        _check_object(c, node)
    elif kind == Kind.Super:
        _check_super(c, node, context)
    elif kind == Kind.MetaProperty:
        _check_meta_property(c, node, context)
    elif kind == Kind.UnaryExpression and node.operator == Token.Delete:
        _check_delete(c, node, context)
    elif kind in (Kind.AwaitExpression, Kind.YieldExpression) and context & PARAMETERS:
        c.complain_of_word(node, "suspension-in-parameters", "A parameter cannot use `{text}`")


def _check_object(c: Checker, node: Node) -> None:
    has_prototype = False
    for member in node.properties:
        if member.shorthand and member.value.kind == Kind.AssignmentPattern:
            message = "Write `:` here. Only a pattern can give a default with `=`"
            c.complain(member, "shorthand-initializer", message)
        elif member.key and not member.method and has_key(c, member, "__proto__"):
            if has_prototype:
                c.complain(member.key, "duplicate-proto", "An object has only one `__proto__`")
            has_prototype = True


def _check_super(c: Checker, node: Node, context: int) -> None:
    parent = node.parent
    is_call = node.field == Field.callee and parent.kind == Kind.CallExpression
    is_access = node.field == Field.object and parent.kind == Kind.MemberExpression
    if node.parenthesized or parent.optional or not (is_call or is_access):
        c.complain(node, MISPLACED_SUPER, "`super` must be followed by `(`, `.` or `[`")
    elif is_call and not context & MAY_CALL_SUPER:
        message = "`super()` belongs in the constructor of a class that extends another"
        c.complain(node, MISPLACED_SUPER, message)
    elif is_access and not context & MAY_USE_SUPER:
        c.complain(node, MISPLACED_SUPER, "`super` belongs in a method or a class")
    elif parent.property.kind == Kind.PrivateIdentifier:
        c.complain(parent, MISPLACED_SUPER, "`super` has no private names")


def _check_meta_property(c: Checker, node: Node, context: int) -> None:
    if spells(node.object, "new"):
        if not context & MAY_USE_NEW_TARGET:
            c.complain(
                node, "misplaced-new-target", "`new.target` belongs in a function or a class"
            )
    elif not c.module:
        c.complain(node, "module-syntax-in-script", "`import.meta` belongs in a module")


def _check_delete(c: Checker, node: Node, context: int) -> None:
    target = node.argument
    while target.kind == Kind.ParenthesizedExpression:
        target = target.expression
    if target.kind == Kind.Identifier and context & STRICT:
        c.complain(node, "invalid-delete", "Strict mode cannot delete a variable")
    elif target.property.kind == Kind.PrivateIdentifier:
        c.complain(node, "invalid-delete", "A private member cannot be deleted")
