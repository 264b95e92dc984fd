# compiled
"""Union and intersection types."""

from fastlex.js.kinds import Kind
from fastlex.node import Field, Node, spells
from fmt.js.comments.printing import surround, with_comments
from fmt.js.comments.queries import has_leading, has_leading_own_line_comment
from fmt.js.dispatch import print_node, print_without_comments
from fmt.js.printer import PLAIN, Printer
from fmt.js.shapes import is_object_type, is_only
from fmt.js.type_parentheses import type_needs_parentheses
from fmt.layout.doc import Doc, align, group, if_break, indent, join, line, softline

BAR_WIDTH = 2  # "| "


def print_union(p: Printer, node: Node) -> Doc:
    members: list[Doc] = []
    if is_hugged_union(node):
        for member in node.types:
            members.append(print_node(p, member))
        return join(" | ", members)
    for member in node.types:
        members.append(_print_member(p, member))
    printed = group([if_break("| "), join([line, "| "], members)])
    if node.comments and union_holds_comments(node):
        printed = surround(p, node, printed)
    if type_needs_parentheses(node):
        return group([indent([softline, printed]), softline])
    if node.parent.kind == Kind.TSTupleType and not is_only(node):
        return group([indent([if_break(["(", softline]), printed]), softline, if_break(")")])
    return group(indent([softline, printed])) if _indents_itself(node) else printed


def _print_member(p: Printer, member: Node) -> Doc:
    printed = print_without_comments(p, member, PLAIN)
    if has_leading(member):
        return align(BAR_WIDTH, with_comments(p, member, printed))
    return with_comments(p, member, align(BAR_WIDTH, printed))


def _indents_itself(node: Node) -> bool:
    """Whether a union that breaks must indent its members, as its parent does not."""
    return node.field not in (Field.consequent, Field.alternate) and node.parent.kind not in (
        Kind.TSTypeAliasDeclaration,
        Kind.TSTypeParameterInstantiation,
        Kind.TSTupleType,
        Kind.TSTypeAssertion,
    )


def is_hugged_union(node: Node) -> bool:
    """Whether a union is one object or named type with only `null` and `void` beside it."""
    if node.kind != Kind.TSUnionType:
        return False
    subjects = 0
    for member in node.types:
        if member.comments:
            return False
        if member.kind in (Kind.TSTypeLiteral, Kind.TSTypeReference):
            subjects += 1
        elif not (spells(member, "null") or spells(member, "void")):
            return False
    return subjects == 1


def print_intersection(p: Printer, node: Node) -> Doc:
    """Print `A & B`. Object types stay on the line of their `&`, and the others break after it."""
    parts: list[Doc] = []
    is_indented = False
    for member in node.types:
        printed = print_node(p, member)
        before = member.previous
        if not before:
            parts.append(printed)
        elif has_leading_own_line_comment(p, member) or not (
            is_object_type(before) or is_object_type(member)
        ):
            parts.append(indent([" &", line, printed]))
        else:
            changes_shape = is_object_type(before) != is_object_type(member)
            is_indented = is_indented or (changes_shape and bool(before.previous))
            parts += [" & ", indent(printed) if is_indented else printed]
    return group(parts)


def union_holds_comments(node: Node) -> bool:
    if node.kind != Kind.TSUnionType or is_hugged_union(node):
        return False
    return node.field != Field.types and (node.field != Field.elements or is_only(node))
