# compiled
"""Blocks, and the space between the statements in them."""

from fastlex.css.kinds import Kind
from fastlex.css.names import is_named
from fastlex.node import Node
from fmt.css.at_rules import print_at_rule
from fmt.css.declarations import print_declaration
from fmt.css.gaps import is_line_comment
from fmt.css.mixins import print_mixin_call
from fmt.css.printer import Printer
from fmt.css.selectors import is_read_as_variable, print_selector_list
from fmt.css.splices import print_splice
from fmt.css.verbatim import as_written, ends_in_slash_comment, trimmed
from fmt.front_matter import print_front_matter
from fmt.ignore_comments import is_ignore_comment
from fmt.layout.doc import Doc, hardline, indent, line
from fmt.source import blank_line_after, starts_line


def print_statements(p: Printer, owner: Node) -> Doc:
    parts: list[Doc] = []
    for statement in owner.statements:
        parts.append(_print_statement(p, statement))
        if statement.next:
            parts.append(_separator_after(p, statement))
    return parts


def print_block(p: Printer, block: Node) -> Doc:
    if not block.statements:
        return ["{", hardline, "}"]
    return ["{", indent([hardline, print_statements(p, block)]), hardline, "}"]


def print_body(p: Printer, rule: Node) -> Doc:
    """Print the block of a rule or an at-rule, with the space before it."""
    prelude = rule.prelude
    space = hardline if ends_in_slash_comment(p.tree, prelude.start, prelude.end) else " "
    return [space, print_block(p, rule.body)]


def _print_statement(p: Printer, statement: Node) -> Doc:
    if statement.previous.kind == Kind.Comment and is_ignore_comment(statement.previous):
        return _print_ignored(p, statement)
    if statement.kind == Kind.Declaration:
        return print_declaration(p, statement)
    if statement.kind == Kind.Rule:
        selectors = print_selector_list(p, statement.prelude)
        return [selectors, print_body(p, statement), ";" if is_read_as_variable(statement) else ""]
    if statement.kind == Kind.AtRule:
        return print_at_rule(p, statement)
    if statement.kind == Kind.MixinCall:
        return print_mixin_call(p, statement)
    if statement.kind == Kind.Splice:
        return print_splice(p, statement)
    if statement.kind == Kind.FrontMatter:
        return print_front_matter(p.tree, statement)
    return as_written(p.tree, statement)


def _print_ignored(p: Printer, statement: Node) -> Doc:
    """Print a statement as written.

    A `//` comment that stood before its semicolon is now the statement after it.
    """
    is_open = statement.kind not in (Kind.Splice, Kind.Comment) and not statement.body
    lacks_semicolon = is_open and p.tree.byte(statement.end - 1) != ord(";")
    semicolon = ";" if lacks_semicolon and is_line_comment(statement.next) else ""
    return [trimmed(p.tree, statement.start, statement.end), semicolon]


def _separator_after(p: Printer, statement: Node) -> Doc:
    following = statement.next
    if statement.kind == Kind.FrontMatter:
        return [hardline, hardline]
    if following.kind == Kind.Comment and not starts_line(p.tree, following.start):
        return " "
    is_else = following.kind == Kind.AtRule and is_named(following, "@else")
    if is_else and statement.kind != Kind.Comment:
        return " "
    end = statement.end
    while p.tree.byte(end) in (ord(";"), ord(" "), ord("\t")):
        end += 1
    separator = line if p.in_attribute else hardline
    return [separator, hardline] if blank_line_after(p.tree, end) else separator
