# compiled
"""What only TSRX has. A directive prints as the statement that it is, with its `@`."""

from fastlex.js.kinds import Kind
from fastlex.node import Field, Node
from fmt.js.comments.printing import print_comment
from fmt.js.comments.queries import has_dangling, has_leading, has_trailing
from fmt.js.dispatch import print_node
from fmt.js.functions import print_function
from fmt.js.jsx_elements import print_element
from fmt.js.jsx_tags import print_attribute, print_container, print_spread
from fmt.js.printer import PLAIN, Printer
from fmt.js.statements import print_body
from fmt.layout.doc import (
    Doc,
    fill,
    group,
    hardline,
    indent,
    is_empty,
    join,
    line,
    softline,
    will_break,
)
from fmt.source import source_lines, spans_lines


def print_tsrx(p: Printer, node: Node) -> Doc:
    kind = node.kind
    if kind == Kind.JSXDirective:
        return print_node(p, node.body)
    if kind == Kind.JSXComment:
        return print_comment(p, node)
    if kind == Kind.BlockStatement:
        return _print_comment_in_braces(p, node)
    if kind == Kind.Component:
        return print_function(p, node, PLAIN)
    if kind in (Kind.Element, Kind.Tsrx, Kind.Tsx, Kind.TsxCompat):
        return print_element(p, node)
    if kind == Kind.Attribute:
        return print_attribute(p, node)
    if kind == Kind.SpreadAttribute:
        return print_spread(p, node.argument)
    if _is_quoted_text(p, node):
        return source_lines(p.tree, node.start, node.end)
    return print_container(p, node, _opener(kind))


def _opener(kind: int) -> Doc:
    if kind in (Kind.Text, Kind.Html):
        return "{text " if kind == Kind.Text else "{html "
    return "{style " if kind == Kind.Style else "{ref " if kind == Kind.RefAttribute else "{"


def _is_quoted_text(p: Printer, node: Node) -> bool:
    return node.kind == Kind.Text and p.tree.byte(node.start) == ord('"')


def is_comment_in_braces(p: Printer, node: Node) -> bool:
    """Whether a statement is a `{/* later */}`, which is read as an empty block."""
    is_empty_block = node.kind == Kind.BlockStatement and not node.statements
    if not is_empty_block or node.field != Field.statements:
        return False
    return has_dangling(node) and not spans_lines(p.tree, node.start, node.end)


def _print_comment_in_braces(p: Printer, node: Node) -> Doc:
    parts: list[Doc] = []
    for comment in node.comments:
        if comment.dangling:
            parts.append(print_comment(p, comment))
    return ["{", join(" ", parts), "}"]


def print_statements_between(p: Printer, element: Node, opening: Doc, closing: Doc) -> Doc:
    """Print a draft element. Children that are all text and expressions are filled like prose."""
    if not _is_paragraph(p, element):
        body = print_body(p, element)
        if is_empty(body):
            return [opening, closing]
        return [opening, indent([hardline, body]), hardline, closing]
    first = element.statements[0]
    if not first.next and first.expression.kind == Kind.TemplateLiteral:
        return [opening, print_node(p, first), closing]
    parts: list[Doc] = []
    expressions = 0
    for child in element.statements:
        if child.previous:
            is_two_texts = _is_quoted_text(p, child) and _is_quoted_text(p, child.previous)
            parts.append(line if is_two_texts else softline)
        parts.append(print_node(p, child))
        expressions += not _is_quoted_text(p, child)
    is_busy = expressions > 1 or bool(element.opening_element.attributes[1])
    inside = indent(
        [softline, fill(parts) if expressions < len(element.statements) else _stack(parts)]
    )
    return group([opening, inside, softline, closing], is_busy or will_break(opening))


def _stack(parts: list[Doc]) -> Doc:
    """Group expressions that have no text between them, so that several get a line each."""
    return group(parts, len(parts) > 1)


def _is_paragraph(p: Printer, element: Node) -> bool:
    for child in element.statements:
        if is_comment_in_braces(p, child):
            if has_leading(child) or has_trailing(child):
                return False
        elif child.kind not in (Kind.Text, Kind.TSRXExpression, Kind.Html) or child.comments:
            return False
        if child.next and p.blank_line_follows(child):
            return False
    return bool(element.statements)
