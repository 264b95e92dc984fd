# compiled
"""Parentheses around an expression that binds more loosely than its parent, or seems to."""

from fastlex.js.kinds import Kind
from fastlex.js.operators import (
    ADDITIVE,
    BITWISE_AND,
    BITWISE_OR,
    SHIFT,
    precedence,
)
from fastlex.js.snippets import is_bare_snippet
from fastlex.js.tokens import Token
from fastlex.node import Field, Node
from fmt.js.binary import can_flatten
from fmt.js.hooks import is_pipe_in_parentheses
from fmt.js.shapes import (
    is_binary,
    is_cast,
    is_jsx,
)


def operand_needs_parentheses(node: Node) -> bool:
    kind = node.kind
    parent = node.parent
    if kind in (
        Kind.CallExpression,
        Kind.MemberExpression,
        Kind.TSNonNullExpression,
        Kind.TaggedTemplateExpression,
        Kind.ImportExpression,
    ):
        return _ends_optional_chain(node) or _would_give_new_its_arguments(node)
    if kind in (Kind.BinaryExpression, Kind.LogicalExpression):
        return _is_operand(node) or _binary_needs_them(node)
    if kind in (Kind.UnaryExpression, Kind.UpdateExpression):
        return _is_subject(node) or _unary_needs_them(node)
    if kind in (Kind.TSAsExpression, Kind.TSSatisfiesExpression, Kind.TSTypeAssertion):
        return _cast_needs_them(node)
    if kind in (Kind.AwaitExpression, Kind.YieldExpression):
        return _await_needs_them(node)
    if kind == Kind.ConditionalExpression:
        return _is_operand(node) or is_binary(parent) or is_cast(parent) or _is_test(node)
    if kind == Kind.ArrowFunctionExpression:
        is_spread = parent.kind in (
            Kind.SpreadElement,
            Kind.JSXSpreadAttribute,
            Kind.SpreadAttribute,
        )
        is_operand = _is_operand(node) and not is_spread
        if parent.kind == Kind.PipeExpression:  # which the end of a conditional would take in
            return node.body.kind == Kind.ConditionalExpression
        return is_operand or is_binary(parent) or is_cast(parent) or _is_test(node)
    if kind == Kind.AssignmentExpression:
        return _assignment_needs_them(node)
    if kind == Kind.PipeExpression:
        return is_pipe_in_parentheses(node)
    if kind == Kind.SequenceExpression:
        return parent.kind != Kind.ForStatement
    if kind == Kind.Component and node.operator == Token.Arrow:
        return node.parenthesized
    if kind in (Kind.FunctionExpression, Kind.Component):
        return node.field in (Field.callee, Field.tag)
    if kind == Kind.ClassExpression:
        return node.field == Field.callee and parent.kind == Kind.NewExpression
    if kind == Kind.StringLiteral:  # not a directive
        is_statement = parent.kind == Kind.ExpressionStatement
        return is_statement and parent.parent.kind in (Kind.Program, Kind.BlockStatement)
    if kind in (Kind.NumericLiteral, Kind.TSInstantiationExpression):
        return node.field == Field.object and parent.kind == Kind.MemberExpression
    return is_jsx(node) and _element_needs_them(node)


def _is_subject(node: Node) -> bool:
    """Whether a node is called, accessed, used as a tag or asserted with `!`."""
    if node.field == Field.object:
        return node.parent.kind == Kind.MemberExpression
    return node.field in (Field.callee, Field.tag) or (
        node.field == Field.expression
        and node.parent.kind in (Kind.TSNonNullExpression, Kind.TSInstantiationExpression)
    )


def _is_operand(node: Node) -> bool:
    """Whether a call, an access, a prefix operator or a spread applies to the node."""
    return _is_subject(node) or node.parent.kind in (
        Kind.UnaryExpression,
        Kind.UpdateExpression,
        Kind.AwaitExpression,
        Kind.TSTypeAssertion,
        Kind.SpreadElement,
        Kind.JSXSpreadAttribute,
        Kind.SpreadAttribute,
    )


def _is_test(node: Node) -> bool:
    return node.field == Field.test and node.parent.kind == Kind.ConditionalExpression


def _ends_optional_chain(node: Node) -> bool:
    """Whether parentheses end an optional chain: `(a?.b).c` throws where `a?.b.c` is undefined."""
    if not node.in_chain or not _is_subject(node) or node.parent.optional:
        return False
    return not node.parent.in_chain


def _would_give_new_its_arguments(node: Node) -> bool:
    """Whether the callee of `new` holds a call, as in `new (a().b)()`."""
    if node.field != Field.callee or node.parent.kind != Kind.NewExpression:
        return False
    while node.kind in (
        Kind.MemberExpression,
        Kind.TaggedTemplateExpression,
        Kind.TSNonNullExpression,
    ):
        node = node.first_child
        if _ends_optional_chain(node):
            return False
    return node.kind in (Kind.CallExpression, Kind.ImportExpression)


def _binary_needs_them(node: Node) -> bool:
    parent = node.parent
    if parent.kind == Kind.ConditionalExpression:
        return node.operator == Token.QuestionQuestion
    if parent.kind not in (Kind.BinaryExpression, Kind.LogicalExpression):
        return is_cast(parent)
    if node.kind == Kind.LogicalExpression and parent.kind == node.kind:
        return node.operator != parent.operator
    inner = precedence(node.operator)
    outer = precedence(parent.operator)
    if inner < outer or _is_bitwise(parent):
        return True
    if inner == outer:
        return node.field == Field.right or not can_flatten(parent.operator, node.operator)
    return node.operator == Token.Percent and outer == ADDITIVE


def _unary_needs_them(node: Node) -> bool:
    parent = node.parent
    if parent.kind == Kind.BinaryExpression and node.field == Field.left:
        if parent.operator in (Token.In, Token.Instanceof):
            return node.kind == Kind.UnaryExpression
        return parent.operator == Token.StarStar
    if parent.kind != Kind.UnaryExpression or not node.prefix:
        return False
    if parent.operator == Token.Plus:
        return node.operator in (Token.Plus, Token.PlusPlus)
    return parent.operator == Token.Minus and node.operator in (Token.Minus, Token.MinusMinus)


def _cast_needs_them(node: Node) -> bool:
    parent = node.parent
    if _is_operand(node) or node.field == Field.super_class:
        return True
    if node.field == Field.left and parent.kind in (
        Kind.AssignmentExpression,
        Kind.AssignmentPattern,
    ):
        return True
    if node.kind == Kind.TSTypeAssertion:
        is_base = parent.operator == Token.StarStar and node.field == Field.left
        return is_cast(parent) or is_base or (is_binary(parent) and _is_bitwise(parent))
    return is_binary(parent) or parent.kind == Kind.ConditionalExpression


def _is_bitwise(node: Node) -> bool:
    level = precedence(node.operator)
    return level == SHIFT or BITWISE_OR <= level <= BITWISE_AND


def _await_needs_them(node: Node) -> bool:
    parent = node.parent
    if parent.kind in (Kind.AwaitExpression, Kind.TSTypeAssertion):
        return node.kind == Kind.YieldExpression
    if parent.kind == Kind.JSXSpreadAttribute:
        return False
    return _is_operand(node) or is_binary(parent) or is_cast(parent) or _is_test(node)


def _assignment_needs_them(node: Node) -> bool:
    parent = node.parent
    if parent.kind == Kind.ExpressionStatement:
        return node.left.kind == Kind.ObjectPattern and not node.left.lazy
    if parent.kind == Kind.AssignmentExpression or is_bare_snippet(parent):
        return False
    if node.field == Field.key:
        return parent.kind != Kind.TSPropertySignature
    clause = parent if parent.kind == Kind.SequenceExpression else node
    return not (clause.parent.kind == Kind.ForStatement and clause.field != Field.test)


def _element_needs_them(node: Node) -> bool:
    parent = node.parent
    if parent.kind == Kind.BinaryExpression:
        return parent.operator == Token.Less and node.field == Field.left
    if node.field in (Field.children, Field.arguments):
        return parent.kind == Kind.ImportExpression
    return node.field == Field.callee or parent.kind not in (
        Kind.ArrayExpression,
        Kind.ArrowFunctionExpression,
        Kind.AssignmentExpression,
        Kind.AssignmentPattern,
        Kind.ConditionalExpression,
        Kind.ExportDefaultDeclaration,
        Kind.ExpressionStatement,
        Kind.JSXAttribute,
        Kind.JSXExpressionContainer,
        Kind.TSRXExpression,
        Kind.Attribute,
        Kind.LogicalExpression,
        Kind.Property,
        Kind.ReturnStatement,
        Kind.Snippet,
        Kind.ThrowStatement,
        Kind.VariableDeclarator,
        Kind.YieldExpression,
    )
