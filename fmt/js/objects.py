# compiled
"""Braces around a list: objects, object patterns, object types, interfaces and enums."""

from fastlex.js.kinds import Kind
from fastlex.js.patterns import is_destructuring
from fastlex.node import Field, Node
from fmt.js.comments.printing import print_dangling_inside, with_comments
from fmt.js.comments.queries import has_dangling
from fmt.js.dispatch import print_node, print_without_comments
from fmt.js.hooks import forbids_comma_after
from fmt.js.parameters import is_hugged_parameter
from fmt.js.printer import PLAIN, Printer
from fmt.js.properties import decide_quoting
from fmt.js.semicolons import signature_needs_semicolon
from fmt.js.shapes import is_method
from fmt.js.types import print_annotated
from fmt.layout.doc import Doc, group, hardline, if_break, indent, line, softline
from fmt.source import spans_lines


def print_object(p: Printer, node: Node) -> Doc:
    opener = "&{" if node.lazy else "{"
    first = node.properties[0] or node.members[0]
    if not first:
        must_break = node.kind == Kind.TSInterfaceBody and has_dangling(node)
        empty = group([opener, print_dangling_inside(p, node), "}"], must_break)
        return print_annotated(p, node, empty)
    decide_quoting(p, first)
    edge = line if p.style.bracket_spacing else softline
    printed = print_annotated(
        p, node, [opener, indent([edge, _print_entries(p, first)]), edge, "}"]
    )
    must_break = _must_break(p, node, first)
    if _breaks_with_parameters(node) or (_is_assigned_pattern(node) and not must_break):
        return printed
    return group(printed, must_break)


def _print_entries(p: Printer, entry: Node) -> Doc:
    is_type = entry.parent.kind in (Kind.TSTypeLiteral, Kind.TSInterfaceBody)
    parts: list[Doc] = []
    while entry:
        if is_type:
            member = print_without_comments(p, entry, PLAIN)
            parts.append(with_comments(p, entry, [member, _print_member_separator(p, entry)]))
        elif entry.next:
            parts += [print_node(p, entry), ","]
        else:
            is_open_ended = entry.kind == Kind.RestElement or forbids_comma_after(entry)
            comma = "" if is_open_ended else p.literal_comma()
            parts += [print_node(p, entry), comma]
        if entry.next:
            parts.append([line, hardline] if p.blank_line_follows(entry) else line)
        entry = entry.next
    return parts


def _print_member_separator(p: Printer, member: Node) -> Doc:
    if member.ignored:
        return ""
    if not member.next:
        return if_break(p.semicolon())
    return ";" if p.semicolons or signature_needs_semicolon(member) else if_break("", ";")


def _must_break(p: Printer, node: Node, first: Node) -> bool:
    if node.kind in (Kind.TSInterfaceBody, Kind.TSEnumBody):
        return True
    if node.kind == Kind.ObjectPattern:
        return _destructures_deeply(node)
    return p.style.preserve_object_wrap and spans_lines(p.tree, node.start, first.start)


def _destructures_deeply(pattern: Node) -> bool:
    """Whether a pattern nests, as in `const { a: { b } } = c`. Parameters do not count."""
    parent = pattern.parent
    if is_method(parent) or parent.kind in (
        Kind.FunctionDeclaration,
        Kind.FunctionExpression,
        Kind.ArrowFunctionExpression,
        Kind.Component,
        Kind.AssignmentPattern,
        Kind.CatchClause,
        Kind.DecoratedParameter,
        Kind.Snippet,
    ):
        return False
    for entry in pattern.properties:
        if is_destructuring(entry.value):
            return True
    return False


def _breaks_with_parameters(node: Node) -> bool:
    if node.kind == Kind.TSTypeLiteral and node.parent.kind == Kind.TSTypeAnnotation:
        return node.parent.field == Field.type_annotation and is_hugged_parameter(
            node.parent.parent
        )
    return node.kind == Kind.ObjectPattern and is_hugged_parameter(node)


def _is_assigned_pattern(node: Node) -> bool:
    return node.kind == Kind.ObjectPattern and node.parent.kind in (
        Kind.AssignmentExpression,
        Kind.VariableDeclarator,
    )
