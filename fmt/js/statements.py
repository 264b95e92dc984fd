# compiled
"""Programs, blocks, expression statements and variable declarations."""

from fastlex.js.kinds import Kind
from fastlex.js.scanner import spelling
from fastlex.node import Field, Node
from fmt.js.comments.printing import print_dangling
from fmt.js.dispatch import print_node
from fmt.js.normalize import ends_with_semicolon, keeps_semicolon
from fmt.js.printer import Printer
from fmt.js.semicolons import print_leading_semicolon, print_terminator, would_continue_previous
from fmt.layout.doc import Doc, group, hardline, indent, is_empty, line
from fmt.source import next_token_start


def print_block(p: Printer, node: Node) -> Doc:
    opener = "@{" if node.directive else "{"
    body = print_body(p, node)
    if not is_empty(body):
        return [opener, indent([hardline, body]), hardline, "}"]
    return [opener, "" if _stays_closed_when_empty(node) else hardline, "}"]


def _stays_closed_when_empty(block: Node) -> bool:
    parent = block.parent
    if block.kind != Kind.BlockStatement:
        return True
    if parent.kind == Kind.CatchClause:
        return not parent.parent.finalizer
    return block.field == Field.body and parent.kind not in (
        Kind.ForInStatement,
        Kind.ForOfStatement,
        Kind.LabeledStatement,
        Kind.WithStatement,
    )


def print_body(p: Printer, node: Node) -> Doc:
    statements = print_statements(p, node)
    return [statements, print_dangling(p, node)] if node.comments else statements


def print_statements(p: Printer, owner: Node) -> Doc:
    parts: list[Doc] = []
    for statement in owner.statements:
        parts.append(print_listed_statement(p, statement))
    return parts


def print_listed_statement(p: Printer, statement: Node) -> Doc:
    """Print a statement, with the line breaks before the next one."""
    if statement.kind == Kind.EmptyStatement:
        return ""
    printed = print_node(p, statement)
    if not skip_empty(statement.next):
        return printed
    return [printed, hardline, hardline if blank_line_follows_statement(p, statement) else ""]


def skip_empty(statement: Node) -> Node:
    while statement.kind == Kind.EmptyStatement:
        statement = statement.next
    return statement


def blank_line_follows_statement(p: Printer, statement: Node) -> bool:
    """Whether a blank line follows a statement, or its semicolon if that is on a later line."""
    if p.blank_line_follows(statement):
        return True
    if p.tree.byte(statement.end) == ord(";") or not _may_have_semicolon(statement):
        return False
    semicolon = next_token_start(p.tree, statement.end)
    return p.tree.byte(semicolon) == ord(";") and p.blank_line_from(semicolon)


def _may_have_semicolon(statement: Node) -> bool:
    while statement and not (ends_with_semicolon(statement) or keeps_semicolon(statement)):
        if statement.last_child.end != statement.end:
            return False
        statement = statement.last_child
    return bool(statement) and statement.next.kind != Kind.EmptyStatement


def print_expression_statement(p: Printer, node: Node) -> Doc:
    expression = print_node(p, node.expression)
    if node.output or (p.is_example and _is_lone_element(node)):
        return expression
    if p.in_attribute and node.parent.kind == Kind.Program and not (node.previous or node.next):
        return expression
    terminator = print_terminator(p, node)
    if node.expression.kind == Kind.MergeField:  # it may expand to whole statements, or to a part
        is_ended = p.next_byte(node.end) == ord(";")
        terminator = ";" if is_ended or would_continue_previous(p, _following(node)) else ""
    return [print_leading_semicolon(p, node), expression, terminator]


def _is_lone_element(statement: Node) -> bool:
    """Whether the whole program is one element. As an example of markup, it needs no semicolon."""
    if statement.parent.kind != Kind.Program or statement.previous or statement.next:
        return False
    return statement.expression.kind in (Kind.JSXElement, Kind.JSXFragment)


def _following(statement: Node) -> Node:
    """The statement that starts where this one ends, also after `if (a) b`."""
    while statement and not statement.next and statement.parent.end == statement.end:
        statement = statement.parent
    return statement.next


def print_variables(p: Printer, node: Node) -> Doc:
    in_loop_head = node.field in (Field.init, Field.left)
    is_snippet = node.field == Field.declaration and node.parent.kind == Kind.Snippet
    first = node.declarations[0]
    printed = print_node(p, first)
    if first.next or first.comments:
        printed = indent([printed, _print_other_declarators(p, node, in_loop_head)])
    return group(
        [
            "declare " if node.declare else "",
            "await " if node.is_await else "",
            spelling(node.operator),
            " ",
            printed,
            "" if in_loop_head or is_snippet else p.semicolon(),
        ]
    )


def _print_other_declarators(p: Printer, node: Node, in_loop_head: bool) -> Doc:
    separator = line
    for declarator in node.declarations:
        if declarator.init and not in_loop_head:
            separator = hardline
    parts: list[Doc] = []
    for declarator in node.declarations:
        if declarator.previous:
            parts += [",", separator, print_node(p, declarator)]
    return parts
