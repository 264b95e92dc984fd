# compiled
"""Unary operators, `await`, `yield`, the comma, casts, and parentheses that must stay."""

from fastlex.js.kinds import Kind
from fastlex.js.scanner import spelling
from fastlex.js.state import is_word
from fastlex.node import Field, Node, spells
from fmt.js.comments.queries import has_leading_own_line_comment
from fmt.js.control_flow import starts_with_comment_line
from fmt.js.dispatch import print_node
from fmt.js.parentheses import needs_parentheses
from fmt.js.printer import Printer
from fmt.js.shapes import outermost_starting_with
from fmt.js.unions import union_holds_comments
from fmt.layout.doc import Doc, choice, group, hardline, if_break, indent, join, line, softline


def print_unary(p: Printer, node: Node) -> Doc:
    operand = print_node(p, node.argument)
    # `-(1)` is no type, and `-({!a})` may not be `-{!a}`.
    stays_bare = node.argument.keeps_grouping and not node.argument.parenthesized
    if node.argument.comments and node.parent.kind != Kind.TSLiteralType and not stays_bare:
        operand = group(["(", indent([softline, operand]), softline, ")"])
    # `- {!a}` may expand to `- -1`
    keeps_gap = node.argument.kind == Kind.MergeField and node.argument.start > node.start + 1
    is_spaced = is_word(node.operator) or (keeps_gap and not node.argument.parenthesized)
    return [spelling(node.operator), " " if is_spaced else "", operand]


def print_update(p: Printer, node: Node) -> Doc:
    operand = print_node(p, node.argument)
    return [spelling(node.operator), operand] if node.prefix else [operand, spelling(node.operator)]


def print_await(p: Printer, node: Node) -> Doc:
    """Print an `await` or a `yield`, with its operand."""
    is_await = node.kind == Kind.AwaitExpression
    keyword = "await" if is_await else "yield*" if node.delegate else "yield"
    if not node.argument:
        return keyword
    operand = print_node(p, node.argument)
    if not is_await and starts_with_comment_line(p, node.argument):
        operand = ["(", indent([hardline, operand]), hardline, ")"]
    printed: Doc = [keyword, " ", operand]
    if not is_await or not _is_called_or_accessed(node):
        return printed
    printed = [indent([softline, printed]), softline]
    starts_another_await = outermost_starting_with(node).parent.kind == Kind.AwaitExpression
    return printed if starts_another_await else group(printed)


def _is_called_or_accessed(node: Node) -> bool:
    if node.field == Field.callee:
        return node.parent.kind == Kind.CallExpression
    return node.field == Field.object and node.parent.kind == Kind.MemberExpression


def print_sequence(p: Printer, node: Node) -> Doc:
    parts: list[Doc] = []
    if node.parent.kind in (Kind.ExpressionStatement, Kind.ForStatement):
        for expression in node.expressions:
            printed = print_node(p, expression)
            parts.append([",", indent([line, printed])] if expression.previous else printed)
        return group(parts)
    for expression in node.expressions:
        parts.append(print_node(p, expression))
    printed = join([",", line], parts)
    if node.parent.kind in (
        Kind.ArrowFunctionExpression,
        Kind.ReturnStatement,
        Kind.ThrowStatement,
    ) and needs_parentheses(p, node):
        printed = [indent([softline, printed]), softline]
    return group(printed)


def print_parenthesized(p: Printer, node: Node) -> Doc:
    inner = node.expression
    if not inner.comments and inner.kind in (Kind.ObjectExpression, Kind.ArrayExpression):
        return ["(", print_node(p, inner), ")"]
    return group(["(", indent([softline, print_node(p, inner)]), softline, ")"])


def print_cast(p: Printer, node: Node) -> Doc:
    keyword = " as" if node.kind == Kind.TSAsExpression else " satisfies"
    target = print_node(p, node.type_annotation)
    is_below = has_leading_own_line_comment(p, node.type_annotation)
    if is_below and not union_holds_comments(node.type_annotation):
        target = indent([hardline, target])
    else:
        target = [" ", target]
    printed: Doc = [print_node(p, node.expression), keyword, target]
    if _is_called_or_accessed(node) or node.field == Field.callee:
        return group([indent([softline, printed]), softline])
    return printed


def print_type_assertion(p: Printer, node: Node) -> Doc:
    cast = group(["<", indent([softline, print_node(p, node.type_annotation)]), softline, ">"])
    operand = print_node(p, node.expression)
    if node.expression.kind in (Kind.ArrayExpression, Kind.ObjectExpression):
        return group([cast, operand])
    wrapped = group([if_break("("), indent([softline, operand]), softline, if_break(")")], True)
    layouts: list[Doc] = [[cast, operand], [cast, wrapped], [cast, operand]]
    return choice(layouts)


def is_boolean_call(node: Node) -> bool:
    """Whether a node is a call such as `Boolean(a && b)`."""
    return (
        node.kind == Kind.CallExpression
        and node.callee.kind == Kind.Identifier
        and spells(node.callee, "Boolean")
        and not node.optional
        and not node.arguments[0].next
    )
