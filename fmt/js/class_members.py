# compiled
"""The body of a class, its fields, and modifiers."""

from fastlex.js.kinds import Kind
from fastlex.node import Node
from fmt.js.assignment import print_assignment
from fmt.js.comments.printing import print_dangling
from fmt.js.comments.queries import has_dangling
from fmt.js.decorators import print_member_decorators
from fmt.js.dispatch import print_node
from fmt.js.printer import Printer
from fmt.js.properties import decide_quoting, print_key
from fmt.js.semicolons import field_needs_semicolon
from fmt.js.statements import blank_line_follows_statement
from fmt.js.types import print_annotated
from fmt.layout.doc import Doc, group, hardline, indent


def print_class_body(p: Printer, node: Node) -> Doc:
    if not node.members and not has_dangling(node):
        return "{}"
    decide_quoting(p, node.members[0])
    parts: list[Doc] = []
    for member in node.members:
        parts += [hardline, print_node(p, member)]
        if not p.semicolons and field_needs_semicolon(member):
            parts.append(";")
        if member.next and blank_line_follows_statement(p, member):
            parts.append(hardline)
    if has_dangling(node):
        parts += [hardline, print_dangling(p, node)]
    return group(["{", indent(parts), hardline, "}"])


def print_field(p: Printer, node: Node) -> Doc:
    left: Doc = [
        print_member_decorators(p, node),
        print_modifiers(node),
        "accessor " if node.kind == Kind.AccessorProperty else "",
        print_annotated(p, node, print_key(p, node)),
    ]
    return [print_assignment(p, node, left, " =", node.value), p.semicolon()]


def print_modifiers(node: Node) -> Doc:
    return [
        "declare " if node.declare else "",
        "public " if node.public else "",
        "protected " if node.protected else "",
        "private " if node.private else "",
        "static " if node.static else "",
        "abstract " if node.abstract else "",
        "override " if node.override else "",
        "readonly " if node.readonly else "",
    ]
