# compiled
"""Conditional expressions and conditional types."""

from fastlex.js.kinds import Kind
from fastlex.node import Field, Node, spells
from fmt.js.comments.queries import has_multiline_comment
from fmt.js.dispatch import print_node
from fmt.js.printer import Printer
from fmt.js.shapes import is_cast, is_jsx
from fmt.layout.doc import (
    Doc,
    align,
    break_parent,
    dedent,
    group,
    if_break,
    indent,
    line,
    softline,
)

OPERATOR_WIDTH = 2  # "? " and ": "


def print_ternary(p: Printer, node: Node) -> Doc:
    parent = node.parent
    is_branch = _is_branch(node)
    in_jsx = node.kind == Kind.ConditionalExpression and _holds_jsx(_chain_root(node))
    branches = _print_jsx_branches(p, node) if in_jsx else _print_branches(p, node)
    opens_chain = _opens_assigned_chain(node)
    is_piped = parent.kind == Kind.PipeExpression and node.field == Field.left
    is_accessed = is_piped or (parent.kind == Kind.MemberExpression and not parent.computed)
    printed: Doc = [
        _print_test(p, node),
        branches if in_jsx or is_branch else indent(branches),
        softline if is_accessed and not in_jsx and not opens_chain else "",
    ]
    if is_branch:
        return [printed, break_parent] if _has_tall_comment(p, node) else printed
    printed = group(printed, _has_tall_comment(p, node))
    if opens_chain or parent.kind == node.kind:
        return group([indent([softline, printed]), softline])
    return printed


def _is_branch(node: Node) -> bool:
    return node.parent.kind == node.kind and node.field in (Field.consequent, Field.alternate)


def _chain_root(node: Node) -> Node:
    while _is_branch(node):
        node = node.parent
    return node


def _holds_jsx(node: Node) -> bool:
    for child in node.child_nodes:
        if is_jsx(child) or (child.kind == node.kind and _holds_jsx(child)):
            return True
    return False


def _has_tall_comment(p: Printer, node: Node) -> bool:
    for child in node.child_nodes:
        if has_multiline_comment(p, child):
            return True
    return False


def _print_test(p: Printer, node: Node) -> Doc:
    test = print_node(p, node.first_child)
    if node.extends_type:
        test = [test, " extends ", print_node(p, node.extends_type)]
    return (
        align(OPERATOR_WIDTH, test) if _is_branch(node) and node.field == Field.alternate else test
    )


def _print_branches(p: Printer, node: Node) -> Doc:
    consequent = _print_branch(p, node.consequent)
    if node.consequent.kind == node.kind:
        consequent = [if_break("", "("), consequent, if_break("", ")")]
    branches: Doc = [line, "? ", consequent, line, ": ", _print_branch(p, node.alternate)]
    if not _is_branch(node) or node.field == Field.alternate:
        return branches
    if p.style.use_tabs:
        return dedent(indent(branches))
    extra = p.style.tab_width - OPERATOR_WIDTH
    return align(extra, branches) if extra >= 0 else dedent(branches)


def _print_branch(p: Printer, branch: Node) -> Doc:
    printed = print_node(p, branch)
    return indent(printed) if p.style.use_tabs else align(OPERATOR_WIDTH, printed)


def _print_jsx_branches(p: Printer, node: Node) -> Doc:
    is_chain = node.alternate.kind == node.kind
    alternate = print_node(p, node.alternate) if is_chain else _print_jsx_branch(p, node.alternate)
    return [" ? ", _print_jsx_branch(p, node.consequent), " : ", alternate]


def _print_jsx_branch(p: Printer, branch: Node) -> Doc:
    printed = print_node(p, branch)
    if branch.kind == Kind.NullLiteral or (
        branch.kind == Kind.Identifier and spells(branch, "undefined")
    ):
        return printed
    return [if_break("("), indent([softline, printed]), softline, if_break(")")]


def _opens_assigned_chain(node: Node) -> bool:
    """Whether a conditional is that of `const a = (b ? c : d).e()`, and gets lines of its own."""
    outer = node
    while outer.parent.first_child is outer and outer.parent.kind in (
        Kind.CallExpression,
        Kind.MemberExpression,
        Kind.TSNonNullExpression,
    ):
        outer = outer.parent
    if outer.field == Field.callee or (is_cast(outer.parent) and outer.field == Field.expression):
        outer = outer.parent
    if outer is node:
        return False
    if outer.parent.kind == Kind.AssignmentExpression:
        return outer.field == Field.right
    return outer.parent.kind in (
        Kind.VariableDeclarator,
        Kind.ReturnStatement,
        Kind.ThrowStatement,
        Kind.UnaryExpression,
        Kind.YieldExpression,
        Kind.AwaitExpression,
    )
