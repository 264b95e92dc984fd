# compiled
"""Parentheses in values: the arguments of a function, a list, or a map."""

from fastlex.css.kinds import Kind
from fastlex.css.names import is_named
from fastlex.css.values import first_code
from fastlex.node import Node, detach
from fmt.css.maps import (
    comma_makes_list,
    is_compound,
    is_entry,
    is_key,
    is_map,
    keeps_trailing_comma,
)
from fmt.css.printer import Printer
from fmt.css.selectors import print_selector_argument
from fmt.css.values import print_value
from fmt.layout.doc import Doc, dedent, group, hardline, if_break, indent, line, softline
from fmt.source import blank_line_after, find_byte, spans_lines


def print_arguments(p: Printer, owner: Node) -> Doc:
    if owner.argument:
        return print_selector_argument(p, owner)
    first = owner.elements[0]
    if not first:
        return "()" if is_named(owner, "url") else group(["(", indent(softline), softline, ")"])
    if is_named(owner, "url") and not first.next:
        return ["(", print_value(p, first), ")"]
    _move_up_last_comment(owner)
    owner.has_entries = is_entry(first)
    holds_map = is_map(p, owner)
    parts: list[Doc] = [softline]
    for value in owner.elements:
        parts.append(print_value(p, value))
        if value.next:
            parts += [",", line, hardline if _ends_paragraph(p, value) else ""]
    parts.append(print_trailing_comma(p, owner, holds_map))
    printed: Doc = ["(", indent(parts), softline, ")"]
    if owner.kind == Kind.Parentheses and is_key(owner):
        return dedent(group(printed))
    return group(printed, holds_map or is_configuration(owner))


def is_configuration(parentheses: Node) -> bool:
    """Whether parentheses are those of `@use "theme" with ($color: red)`."""
    if parentheses.kind != Kind.Parentheses or not is_named(parentheses.previous, "with"):
        return False
    return bool(parentheses.first_child.first_child.next)


def print_trailing_comma(p: Printer, owner: Node, holds_map: bool) -> Doc:
    last = owner.last_child
    if last.dangling:
        return ""
    if keeps_trailing_comma(owner) or not first_code(last):
        return "," if owner.trailing_comma else ""
    if p.has_sass and comma_makes_list(owner):
        return "," if owner.trailing_comma else ""
    return if_break(",") if holds_map and p.style.comma_in_literals else ""


def _move_up_last_comment(owner: Node) -> None:
    """In the outermost list, join a lone comment after the last comma to the item before it."""
    last = owner.last_child
    if not last.dangling or not first_code(last.previous) or last.first_child.next:
        return
    value = owner.parent
    ends_value = not owner.next and not value.next and value.parent.kind == Kind.ValueList
    if owner.kind == Kind.Function or ends_value:
        last.previous.parts.append(detach(last.first_child))
        detach(last)


def _ends_paragraph(p: Printer, value: Node) -> bool:
    """Whether an argument has several parts and a blank line after it, which is then kept."""
    if not is_compound(value):
        return False
    after = find_byte(p.tree, ord(","), value.end, value.next.start) + 1
    comment = value.next.first_child
    if comment.kind == Kind.Comment and not spans_lines(p.tree, after, comment.end):
        after = comment.end
    return blank_line_after(p.tree, value.end) or blank_line_after(p.tree, after)
