# compiled
"""`property: value !important;`"""

from fastlex.css.kinds import Kind
from fastlex.css.names import has_prefix, is_at_word, is_named
from fastlex.node import Node
from fmt.css.letter_case import keeps_case
from fmt.css.printer import Printer
from fmt.css.spelling import in_lowercase, print_property
from fmt.css.statements import print_block
from fmt.css.values import print_value_list
from fmt.css.verbatim import (
    as_written,
    ends_in_slash_comment,
    holds_comment,
    trim_end,
    trim_start,
    trimmed,
)
from fmt.layout.doc import Doc, hardline, if_break, remove_lines
from fmt.source import source_text


def print_declaration(p: Printer, declaration: Node) -> Doc:
    name = print_property(declaration, keeps_case(p, declaration))
    value = declaration.value
    p.in_variable = has_prefix(declaration, "$")
    p.follows_comment = p.is_preprocessed and ends_in_slash_comment(
        p.tree, declaration.property.end, trim_end(p.tree, declaration.start, value.start)
    )
    printed: Doc = [name, _print_colon(p, declaration, value), _print_value(p, declaration, value)]
    p.in_variable = p.follows_comment = False
    if declaration.body:
        return [printed, " ", print_block(p, declaration.body)]
    last_part = value.last_child.last_child or value.last_child
    semicolon = if_break(";") if p.in_attribute and not declaration.next else ";"
    return [printed, print_priority(p, declaration, last_part), semicolon]


def _print_colon(p: Printer, declaration: Node, value: Node) -> Doc:
    """Print a declaration's colon, with the comments around it."""
    start = trim_start(p.tree, declaration.property.end, value.start)
    return [" " if p.tree.has_text(start, "//") else "", trimmed(p.tree, start, value.start)]


def _print_value(p: Printer, declaration: Node, value: Node) -> Doc:
    if value.kind == Kind.Block:
        space = hardline if p.follows_comment else " "
        p.follows_comment = False
        return [space, print_block(p, value)]
    if not value.elements:
        is_variable = has_prefix(declaration, "@")
        space = hardline if p.follows_comment else " " if is_variable else ""
        return [space, as_written(p.tree, value)]
    if has_prefix(value, "progid") and p.tree.byte(value.start + value.length) == ord(":"):
        return [" ", as_written(p.tree, value)]
    if p.is_preprocessed and p.tree.has_text(value.start - 1, "://"):
        return as_written(p.tree, value)  # after a space, the address would be a comment
    values = print_value_list(p, value)
    return [" ", remove_lines(values) if is_named(declaration, "composes") else values]


def print_priority(p: Printer, statement: Node, previous: Node) -> Doc:
    priority = statement.qualifier
    if not priority:
        return ""
    runs_on = has_prefix(statement, "@") or (previous.kind == Kind.Word and is_at_word(previous))
    is_attached = runs_on and previous.end == priority.start
    word: Doc = ["!", in_lowercase(priority.name)]
    if holds_comment(p.tree, priority):
        word = as_written(p.tree, priority)
    space = " " if previous and not is_attached else ""
    rest_end = statement.end - 1
    keeps_spaces = is_named(priority.name, "important") and not _is_of_less(statement)
    if not keeps_spaces and trim_start(p.tree, priority.end, rest_end) == rest_end:
        return [space, word]
    return [space, word, source_text(p.tree, priority.end, rest_end)]


def _is_of_less(statement: Node) -> bool:
    return statement.kind == Kind.MixinCall or has_prefix(statement, "@")
