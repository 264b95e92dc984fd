# compiled
"""Chains of binary and logical operators."""

from fastlex.js.kinds import Kind
from fastlex.js.operators import EQUALITY, EXPONENTIAL, MULTIPLICATIVE, SHIFT, precedence
from fastlex.js.scanner import spelling
from fastlex.js.tokens import Token
from fastlex.node import Field, Node
from fmt.js.comments.printing import print_leading, print_trailing
from fmt.js.comments.queries import has_leading_own_line_comment, has_trailing_line_comment
from fmt.js.dispatch import print_node
from fmt.js.operators import is_boolean_call
from fmt.js.printer import Printer
from fmt.js.shapes import is_binary, is_class_field, is_jsx
from fmt.js.snippets import is_filter, is_flush_in_snippet
from fmt.layout.doc import (
    Doc,
    group,
    indent,
    indent_if_group_breaks,
    line,
    marked_group,
    new_mark,
    softline,
)


def print_binary(p: Printer, node: Node) -> Doc:
    innermost = node
    comments: list[Doc] = []
    while _continues_chain(innermost):
        innermost = innermost.left
        if innermost.comments:
            comments.append(print_leading(p, innermost))
    head: Doc = [comments, group(print_node(p, innermost.left))]
    if is_filter(p, node):
        return group([head, indent(_print_filters(p, innermost, node))])
    steps: list[Doc] = []
    link = innermost
    while link is not node:
        steps += [" ", _print_step(p, link, node), print_trailing(p, link) if link.comments else ""]
        link = link.parent
    steps.append(" ")
    return arrange_chain(node, head, steps, _print_step(p, node, node))


def _print_filters(p: Printer, link: Node, chain: Node) -> Doc:
    """Print each `| filter` from a link outwards. Unlike an operator, its bar starts a line."""
    steps: list[Doc] = []
    while link is not chain:
        steps += [line, "| ", print_node(p, link.right), print_trailing(p, link)]
        link = link.parent
    return [steps, line, "| ", print_node(p, chain.right)]


def _continues_chain(node: Node) -> bool:
    left = node.left
    if left.keeps_grouping and left.parenthesized:
        return False
    return is_binary(left) and not left.ignored and can_flatten(node.operator, left.operator)


def can_flatten(outer: int, inner: int) -> bool:
    """Whether two operators form one chain, as in `a + b - c`. `a * b % c` gets parentheses."""
    level = precedence(outer)
    if level != precedence(inner) or level in (EXPONENTIAL, EQUALITY, SHIFT):
        return False
    if inner == Token.Less and outer == Token.Greater:  # `a < b > c` looks like type arguments
        return False
    return level != MULTIPLICATIVE or (outer == inner and outer != Token.Percent)


def _print_step(p: Printer, link: Node, chain: Node) -> Doc:
    """Print an operator and its right operand."""
    operand: Doc = [line, print_node(p, link.right)]
    if hugs_right_operand(link):
        is_below = has_leading_own_line_comment(p, link.right)
        operand = indent(operand) if is_below else [" ", print_node(p, link.right)]
    step: Doc = [spelling(link.operator), operand]
    if has_trailing_line_comment(link.left):
        return group(step, True)
    kind = link.kind
    if kind == Kind.LogicalExpression and _is_condition(chain):
        return step
    stands_alone = kind not in (link.parent.kind, link.left.kind, link.right.kind)
    return group(step) if stands_alone else step


def hugs_right_operand(node: Node) -> bool:
    """Whether the right operand opens on the operator's line, as in `a || {` and `a && <b>`."""
    if node.kind != Kind.LogicalExpression:
        return False
    right = node.right
    if right.kind in (Kind.ObjectExpression, Kind.ArrayExpression):
        return bool(right.first_child)
    return is_jsx(right)


def arrange_chain(node: Node, head: Doc, steps: Doc, last_step: Doc) -> Doc:
    """Group and indent the first operand of a chain and its steps, as its place asks."""
    if _is_condition(node):
        return [head, steps, last_step]
    if _breaks_inside_parentheses(node):
        return group([indent([softline, head, steps, last_step]), softline])
    if _is_indented_by_parent(node):
        return group([head, steps, last_step])
    if not is_jsx(node.right):
        return group([head, indent([steps, last_step])])
    mark = new_mark()
    chain = marked_group(mark, [head, indent(steps)])
    return group([chain, indent_if_group_breaks(mark, last_step)])


def _is_condition(node: Node) -> bool:
    return node.parent.kind in (
        Kind.IfStatement,
        Kind.WhileStatement,
        Kind.DoWhileStatement,
        Kind.SwitchStatement,
    )


def _breaks_inside_parentheses(node: Node) -> bool:
    parent = node.parent
    if parent.kind == Kind.UnaryExpression:
        return not node.comments
    return node.field == Field.callee or (
        parent.kind == Kind.MemberExpression and not parent.computed
    )


def _is_indented_by_parent(node: Node) -> bool:
    parent = node.parent
    kind = parent.kind
    if kind == Kind.Snippet and node.operator == Token.Pipe:  # as filters are
        return False
    if kind in (
        Kind.ReturnStatement,
        Kind.ThrowStatement,
        Kind.ArrowFunctionExpression,
        Kind.ForStatement,
        Kind.TemplateLiteral,
        Kind.UnaryExpression,
    ):
        return True
    if is_boolean_call(parent) or is_flush_in_snippet(node):
        return True
    if kind == Kind.JSXExpressionContainer and parent.field == Field.value:
        return True
    if kind == Kind.ConditionalExpression and parent.parent.kind not in (
        Kind.ReturnStatement,
        Kind.ThrowStatement,
        Kind.CallExpression,
        Kind.NewExpression,
    ):
        return True
    if hugs_right_operand(node):
        return not _continues_chain(node)
    return is_class_field(parent) or kind in (
        Kind.AssignmentExpression,
        Kind.VariableDeclarator,
        Kind.Property,
    )
