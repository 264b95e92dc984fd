# compiled
"""Blocks, and the space between the statements in them."""

from fastlex.css.kinds import Kind
from fastlex.css.names import is_named
from fastlex.node import Node
from fastlex.tree import Tree
from fmt.css.at_rules import print_at_rule
from fmt.css.declarations import print_declaration
from fmt.css.front_matter import print_front_matter
from fmt.css.selectors import print_selector_list
from fmt.css.verbatim import as_written, ends_in_slash_comment, trim_end, trim_start, trimmed
from fmt.doc import Doc, hardline, indent
from fmt.source import blank_line_after, starts_line
from fmt.style import Style

IGNORE_DIRECTIVE = "prettier-ignore"
IGNORE_DIRECTIVE_SIZE = 15
COMMENT_MARK_SIZE = 2


def print_statements(tree: Tree, style: Style, owner: Node) -> Doc:
    parts: list[Doc] = []
    for statement in owner.statements:
        parts.append(_print_statement(tree, style, statement))
        if statement.next:
            parts.append(_separator_after(tree, statement))
    return parts


def print_block(tree: Tree, style: Style, block: Node) -> Doc:
    if not block.statements:
        return ["{", hardline, "}"]
    return ["{", indent([hardline, print_statements(tree, style, block)]), hardline, "}"]


def print_body(tree: Tree, style: Style, rule: Node) -> Doc:
    """The block of a rule or an at-rule, with the space before it."""
    space = hardline if ends_in_slash_comment(tree, rule.prelude) else " "
    return [space, print_block(tree, style, rule.body)]


def _print_statement(tree: Tree, style: Style, statement: Node) -> Doc:
    if _is_ignore_directive(tree, statement.previous):
        return trimmed(tree, statement.start, statement.end)
    if statement.kind == Kind.Declaration:
        return print_declaration(tree, style, statement)
    if statement.kind == Kind.Rule:
        selectors = print_selector_list(tree, style, statement.prelude)
        return [selectors, print_body(tree, style, statement)]
    if statement.kind == Kind.AtRule:
        return print_at_rule(tree, style, statement)
    if statement.kind == Kind.FrontMatter:
        return print_front_matter(tree, statement)
    return as_written(tree, statement)


def _is_ignore_directive(tree: Tree, comment: Node) -> bool:
    if comment.kind != Kind.Comment:
        return False
    start = trim_start(tree, comment.start + COMMENT_MARK_SIZE, comment.end)
    end = trim_end(tree, start, comment.end - COMMENT_MARK_SIZE)
    return end - start == IGNORE_DIRECTIVE_SIZE and tree.has_text(start, IGNORE_DIRECTIVE)


def _separator_after(tree: Tree, statement: Node) -> Doc:
    following = statement.next
    if statement.kind == Kind.FrontMatter:
        return [hardline, hardline]
    if following.kind == Kind.Comment and not starts_line(tree, following.start):
        return " "
    if following.kind == Kind.AtRule and is_named(following, "@else"):
        return hardline if statement.kind == Kind.Comment else " "
    end = statement.end
    while tree.byte(end) in (ord(";"), ord(" "), ord("\t")):
        end += 1
    return [hardline, hardline] if blank_line_after(tree, end) else hardline
