# compiled
"""Screens for the rules about what an expression's value must be."""

from fastlex.js.kinds import Kind
from fastlex.js.tokens import Token
from fastlex.node import Field, Node, byte_of, same_text, spells
from lint.js.shapes import is_function

DEEPEST = 24  # past which a chain passes unseen, so that asking of each link stays linear
SAFE_LENGTH = 15  # any number of so few digits survives, in base 16 too if two of them are `0x`


def may_be_constant(node: Node) -> bool:
    """Whether a condition may be always truthy, or always falsy."""
    return _may_be_constant(node, True, 0)


def _may_be_constant(node: Node, as_boolean: bool, depth: int) -> bool:
    if depth > DEEPEST:
        return True
    if node.kind == Kind.LogicalExpression:
        return _may_be_constant(node.right, as_boolean, depth + 1) or _may_be_constant(
            node.left, as_boolean, depth + 1
        )
    if node.kind == Kind.BinaryExpression:
        return _may_be_constant(node.right, False, depth + 1) and _may_be_constant(
            node.left, False, depth + 1
        )
    if node.kind == Kind.UnaryExpression:
        if node.operator == Token.Void or (node.operator == Token.Typeof and as_boolean):
            return True
        return _may_be_constant(node.argument, True, depth + 1)
    return may_have_known_type(node)


def may_have_known_type(node: Node) -> bool:
    """Whether syntax may show a value's type, as it cannot for a variable, a member or a call."""
    if node.kind == Kind.Identifier:
        return spells(node, "undefined")
    if node.kind == Kind.CallExpression:
        callee = node.callee
        return spells(callee, "Boolean") or spells(callee, "String") or spells(callee, "Number")
    return node.kind not in (
        Kind.MemberExpression,
        Kind.ThisExpression,
        Kind.AwaitExpression,
        Kind.TSAsExpression,
        Kind.TSNonNullExpression,
    )


def may_be_settled(comparison: Node) -> bool:
    """Whether `==` or its kin may give the same result on every run."""
    left, right = comparison.left, comparison.right
    if not may_have_known_type(left):
        return _may_be_new(right)
    if not may_have_known_type(right):
        return _may_be_new(left)
    return left.operator != Token.Typeof or right.kind != Kind.StringLiteral


def _may_be_new(node: Node) -> bool:
    return may_have_known_type(node) and node.kind not in (
        Kind.Identifier,
        Kind.StringLiteral,
        Kind.NumericLiteral,
        Kind.BooleanLiteral,
        Kind.NullLiteral,
        Kind.UnaryExpression,
        Kind.BinaryExpression,
    )


def may_assign_itself(assignment: Node) -> bool:
    target, value = assignment.left, assignment.right
    while target.kind == Kind.MemberExpression and value.kind == Kind.MemberExpression:
        target, value = target.object, value.object
    if target.kind == Kind.Identifier:
        return same_text(target, value)
    if target.kind in (Kind.ArrayPattern, Kind.ObjectPattern):
        return value.kind in (Kind.ArrayExpression, Kind.ObjectExpression)
    return target.kind == value.kind


def may_lose_precision(number: Node) -> bool:
    for index in range(number.length):
        if byte_of(number, index) in (ord("e"), ord("E")):
            return True
    return number.length > SAFE_LENGTH


def may_be_operand(link: Node) -> bool:
    """Whether the value of an optional chain may be taken apart, called, or computed with."""
    node = link
    while node.parent.in_chain and node is node.parent.first_child and not node.parenthesized:
        node = node.parent
        if node.optional:
            return False  # the last `?.` speaks for the chain
    for _ in range(DEEPEST):
        if node.parent.kind not in (Kind.LogicalExpression, Kind.ConditionalExpression):
            return _may_need_value(node)
        if node.field == Field.left and node.parent.operator != Token.AmpersandAmpersand:
            return False
        node = node.parent
    return True


def _may_need_value(node: Node) -> bool:
    parent = node.parent
    if parent.kind == Kind.VariableDeclarator:
        return parent.id.kind != Kind.Identifier
    if node.field in (Field.arguments, Field.body, Field.test, Field.value):
        return False
    return parent.operator not in (
        Token.Bang,
        Token.StrictEqual,
        Token.StrictNotEqual,
    ) and parent.kind not in (
        Kind.ExpressionStatement,
        Kind.ReturnStatement,
        Kind.JSXExpressionContainer,
    )


def may_be_script_url(attribute: Node) -> bool:
    """Whether an attribute's text may start with `javascript:`, however that is disguised."""
    text = attribute.value
    while text.first_child and text.kind != Kind.StringLiteral:
        text = text.first_child
    first = byte_of(text, 1)
    is_text = text.kind in (Kind.StringLiteral, Kind.TemplateElement)
    return is_text and (first <= ord(" ") or first in (ord("j"), ord("J"), ord("&"), ord("\\")))


def may_be_list_item(element: Node) -> bool:
    """Whether an element may be in an array, or be what the callback of a method returns."""
    node = element
    while node.parent.kind in (Kind.ConditionalExpression, Kind.LogicalExpression):
        node = node.parent
    if node.parent.kind in (Kind.JSXExpressionContainer, Kind.VariableDeclarator, Kind.Property):
        return False
    if node.parent.kind != Kind.ReturnStatement and node.field != Field.body:
        return node.field != Field.arguments
    while node and not is_function(node):
        node = node.parent
    return node.field == Field.arguments and node.parent.callee.kind == Kind.MemberExpression
