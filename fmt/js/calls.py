# compiled
"""Calls, `new` and `import()`."""

from fastlex.js.kinds import Kind
from fastlex.js.scanner import spelling
from fastlex.node import Node, spells
from fmt.js.arguments import print_arguments_on_one_line, print_call_suffix
from fmt.js.dispatch import print_node
from fmt.js.member_chain import print_member_chain
from fmt.js.parentheses import needs_parentheses
from fmt.js.printer import Printer
from fmt.js.shapes import is_only
from fmt.js.templates import is_multiline_template_in_place
from fmt.js.test_calls import is_test_call
from fmt.layout.doc import Doc, group, line_suffix_boundary


def print_call(p: Printer, node: Node) -> Doc:
    if _keeps_arguments_on_one_line(p, node):
        return [
            _print_callee(p, node),
            "?." if node.optional else "",
            print_node(p, node.type_arguments),
            print_arguments_on_one_line(p, node),
        ]
    callee = node.callee
    if callee.kind == Kind.MergeField and callee.end == node.end:  # it may bring its own arguments
        return _print_callee(p, node)
    is_chained = callee.kind == Kind.MemberExpression
    if node.kind == Kind.CallExpression and is_chained and not needs_parentheses(p, callee):
        return print_member_chain(p, node)
    printed: Doc = [_print_callee(p, node), print_call_suffix(p, node)]
    is_curried = callee.kind == Kind.CallExpression
    return group(printed) if is_curried or node.kind == Kind.ImportExpression else printed


def _print_callee(p: Printer, node: Node) -> Doc:
    if node.kind == Kind.ImportExpression:
        return ["import.", spelling(node.operator)] if node.operator else "import"
    return [
        "new " if node.kind == Kind.NewExpression else "",
        print_node(p, node.callee),
        line_suffix_boundary if node.callee.comments else "",
    ]


def _keeps_arguments_on_one_line(p: Printer, node: Node) -> bool:
    first = node.arguments[0]
    if not first:
        return False
    if is_only(first) and is_multiline_template_in_place(p, first):
        return True
    if is_only(first) and first.kind == Kind.StringLiteral and not first.comments:
        return _loads_module(node)
    return _is_amd_call(node) or (is_test_call(node) and not _has_commented_argument(node))


def _has_commented_argument(call: Node) -> bool:
    for argument in call.arguments:
        if argument.comments:
            return True
    return False


def _loads_module(node: Node) -> bool:
    """Whether a call is `import("a")`, `require("a")`, `require.resolve("a")` or the like."""
    if node.kind == Kind.NewExpression or node.optional:
        return False
    callee = node.callee
    if spells(callee.property, "paths"):
        callee = callee.object
    if spells(callee.property, "resolve"):
        callee = callee.object
        if callee.kind == Kind.MetaProperty:
            return spells(callee.property, "meta")
    return node.kind == Kind.ImportExpression or _is_name(callee, "require")


def _is_amd_call(node: Node) -> bool:
    if node.kind != Kind.CallExpression:
        return False
    first = node.arguments[0]
    second = first.next
    if _is_name(node.callee, "require"):
        return bool(second) and not first.comments
    if not _is_name(node.callee, "define") or node.parent.kind != Kind.ExpressionStatement:
        return False
    if not second or second.kind == Kind.ArrayExpression:
        return True
    return first.kind == Kind.ArrayExpression and not second.next


def _is_name(node: Node, name: str) -> bool:
    return node.kind == Kind.Identifier and spells(node, name)
