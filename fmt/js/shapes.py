# compiled
"""Families of nodes that many layouts ask about."""

from fastlex.js.kinds import (
    FIRST_DRAFT_ELEMENT,
    FIRST_LITERAL,
    LAST_DRAFT_ELEMENT,
    LAST_LITERAL,
    Kind,
)
from fastlex.js.tokens import Token
from fastlex.node import NO_NODE, Field, Node


def is_call_like(node: Node) -> bool:
    return node.kind in (Kind.CallExpression, Kind.NewExpression, Kind.ImportExpression)


def is_function_expression(node: Node) -> bool:
    return node.kind in (Kind.FunctionExpression, Kind.ArrowFunctionExpression, Kind.Component)


def is_method(node: Node) -> bool:
    return node.kind == Kind.MethodDefinition or (node.kind == Kind.Property and node.method)


def has_signature(node: Node) -> bool:
    return is_method(node) or node.kind in (
        Kind.FunctionDeclaration,
        Kind.FunctionExpression,
        Kind.ArrowFunctionExpression,
        Kind.Component,
        Kind.TSDeclareFunction,
        Kind.TSMethodSignature,
        Kind.TSCallSignatureDeclaration,
        Kind.TSConstructSignatureDeclaration,
        Kind.TSFunctionType,
        Kind.TSConstructorType,
    )


def is_binary(node: Node) -> bool:
    return node.kind in (Kind.BinaryExpression, Kind.LogicalExpression, Kind.PipeExpression)


def is_cast(node: Node) -> bool:
    return node.kind in (Kind.TSAsExpression, Kind.TSSatisfiesExpression)


def is_jsx(node: Node) -> bool:
    return (
        node.kind in (Kind.JSXElement, Kind.JSXFragment)
        or FIRST_DRAFT_ELEMENT <= node.kind <= LAST_DRAFT_ELEMENT
    )


def is_literal(node: Node) -> bool:
    return FIRST_LITERAL <= node.kind <= LAST_LITERAL


def is_signed_number(node: Node) -> bool:
    return (
        node.kind == Kind.UnaryExpression
        and node.operator in (Token.Plus, Token.Minus)
        and node.argument.kind == Kind.NumericLiteral
    )


def is_object_type(node: Node) -> bool:
    return node.kind in (Kind.TSTypeLiteral, Kind.TSMappedType)


def is_simple_type(node: Node) -> bool:
    if node.kind == Kind.TSTypeReference:
        return not node.type_arguments
    return node.kind in (
        Kind.TSKeywordType,
        Kind.TSThisType,
        Kind.TSLiteralType,
        Kind.TSTemplateLiteralType,
    )


def is_class_field(node: Node) -> bool:
    return node.kind in (Kind.PropertyDefinition, Kind.AccessorProperty)


def without_non_null(node: Node) -> Node:
    while node.kind == Kind.TSNonNullExpression:
        node = node.expression
    return node


def leftmost_child(node: Node) -> Node:
    """The operand that an expression starts with, unless it starts with a token of its own."""
    if node.kind in (
        Kind.MemberExpression,
        Kind.CallExpression,
        Kind.TaggedTemplateExpression,
        Kind.BinaryExpression,
        Kind.LogicalExpression,
        Kind.AssignmentExpression,
        Kind.ConditionalExpression,
        Kind.SequenceExpression,
        Kind.TSAsExpression,
        Kind.TSSatisfiesExpression,
        Kind.TSNonNullExpression,
        Kind.TSInstantiationExpression,
    ) or (node.kind == Kind.UpdateExpression and not node.prefix):
        return node.first_child
    return NO_NODE


def outermost_starting_with(node: Node) -> Node:
    """The largest expression whose first token is this node's."""
    while leftmost_child(node.parent) is node:
        node = node.parent
    return node


def is_only(node: Node) -> bool:
    """Whether a node is the one item of its list."""
    return bool(node) and not node.next and not node.previous


def is_invoked_function(node: Node) -> bool:
    """Whether a function is called, or used as a tag, right where it is written."""
    is_called = node.field == Field.callee and node.parent.kind == Kind.CallExpression
    return is_function_expression(node) and (is_called or node.field == Field.tag)


def starts_with_negation(node: Node) -> bool:
    """Whether an expression starts with `!`, which after a `{` opens a Visualforce merge field."""
    while leftmost_child(node):
        node = leftmost_child(node)
    return node.kind == Kind.UnaryExpression and node.operator == Token.Bang
