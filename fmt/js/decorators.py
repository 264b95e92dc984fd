# compiled
"""Decorators, which keep to the line of what they decorate if they were written there."""

from fastlex.js.kinds import Kind
from fastlex.node import Node
from fmt.js.class_members import print_modifiers
from fmt.js.dispatch import print_node
from fmt.js.printer import Printer
from fmt.layout.doc import Doc, group, hardline, line
from fmt.source import ends_line


def print_member_decorators(p: Printer, member: Node) -> Doc:
    if not member.decorators:
        return ""
    return group(_print_each(p, member, hardline if _any_ends_line(p, member) else line))


def print_decorated_parameter(p: Printer, node: Node) -> Doc:
    decorators = _print_each(p, node, hardline if _any_ends_line(p, node) else line)
    return group([decorators, print_modifiers(node), print_node(p, node.param)])


def print_decorators_before_export(p: Printer, export: Node) -> Doc:
    return _print_each(p, export, hardline) if export.decorators else ""


def print_class_decorators(p: Printer, node: Node) -> Doc:
    if not node.decorators:
        return ""
    is_exported = node.parent.kind in (Kind.ExportNamedDeclaration, Kind.ExportDefaultDeclaration)
    return [hardline if is_exported else "", _print_each(p, node, hardline)]


def _print_each(p: Printer, node: Node, gap: Doc) -> Doc:
    parts: list[Doc] = []
    for decorator in node.decorators:
        parts += [print_node(p, decorator), gap]
    return parts


def _any_ends_line(p: Printer, node: Node) -> bool:
    for decorator in node.decorators:
        if ends_line(p.tree, decorator.end):
            return True
    return False
