# compiled
"""Template literals. Their text stays as written; only what is between `${` and `}` is printed."""

from fastlex.js.kinds import Kind
from fastlex.node import Node
from fmt.js.comments.queries import has_leading
from fmt.js.dispatch import print_node
from fmt.js.each_tables import print_each_table
from fmt.js.embedded import has_embedded_layout, print_embedded
from fmt.js.printer import Printer
from fmt.js.shapes import is_binary, is_cast, starts_with_negation, without_non_null
from fmt.js.test_calls import is_each_table
from fmt.layout.doc import (
    Doc,
    align,
    dedent_to_root,
    group,
    if_break,
    indent,
    is_empty,
    line_suffix_boundary,
    softline,
    will_break,
)
from fmt.layout.render import render_unbounded
from fmt.source import source_lines, spans_lines, starts_line


def print_tagged_template(p: Printer, node: Node) -> Doc:
    before = node.quasi.previous_sibling
    gap: Doc = ""
    if has_leading(node.quasi):
        gap = softline if spans_lines(p.tree, before.end, node.quasi.comments[0].start) else " "
    tag: Doc = [print_node(p, node.tag), print_node(p, node.type_arguments)]
    return [tag, gap, line_suffix_boundary, print_node(p, node.quasi)]


def print_template(p: Printer, node: Node) -> Doc:
    if has_embedded_layout(p, node):
        return print_embedded(p, node)
    table = print_each_table(p, node) if is_each_table(node) else ""
    if not is_empty(table):
        return table
    parts: list[Doc] = [line_suffix_boundary]
    indentation = 0
    for part in node.parts:
        if part.kind != Kind.TemplateElement:
            parts.append(_print_substitution(p, part, indentation))
            continue
        parts.append(source_lines(p.tree, part.start, part.end))
        if spans_lines(p.tree, part.start, part.end):
            indentation = _last_indentation(p, part)
    return parts


def _print_substitution(p: Printer, node: Node, indentation: int) -> Doc:
    printed = _print_between_braces(p, node)
    if indentation or p.tree.has_text(node.previous.end - 3, "\n${"):
        printed = _indent_from_root(p, printed, indentation)
    padding = " " if p.merge_fields and starts_with_negation(node) else ""
    return group([padding, printed, line_suffix_boundary, if_break("", padding)])


def print_hole(p: Printer, node: Node) -> Doc:
    """Print a substitution that takes its indentation from the markup around it."""
    return group([_print_between_braces(p, node), line_suffix_boundary])


def _print_between_braces(p: Printer, node: Node) -> Doc:
    """Print what is inside `${ }`. What was written on one line stays on one, however long."""
    if not spans_lines(p.tree, node.previous.end, node.next.start):
        return print_on_one_line(p, node)
    printed = print_node(p, node)
    if node.comments or _has_no_brackets_to_break_in(without_non_null(node)):
        return [indent([softline, printed]), softline]
    return printed


def print_on_one_line(p: Printer, node: Node) -> Doc:
    """Print a node on one line, however long, unless it holds something that must break."""
    printed = print_node(p, node)
    one_line = printed if will_break(printed) else render_unbounded(printed, p.style)
    return printed if will_break(one_line) else one_line


def _has_no_brackets_to_break_in(node: Node) -> bool:
    return (
        is_cast(node)
        or is_binary(node)
        or node.kind
        in (
            Kind.Identifier,
            Kind.MemberExpression,
            Kind.ConditionalExpression,
            Kind.SequenceExpression,
        )
    )


def _indent_from_root(p: Printer, printed: Doc, columns: int) -> Doc:
    for _ in range(columns // max(p.style.tab_width, 1)):
        printed = indent(printed)
    return dedent_to_root(align(columns % max(p.style.tab_width, 1), printed))


def _last_indentation(p: Printer, text: Node) -> int:
    """The columns of whitespace that start the last line."""
    position = text.end
    while p.tree.byte(position - 1) != ord("\n"):
        position -= 1
    step = max(p.style.tab_width, 1)
    columns = 0
    while p.tree.byte(position) in (ord(" "), ord("\t")):
        columns += 1 if p.tree.byte(position) == ord(" ") else step - columns % max(step, 1)
        position += 1
    return columns


def is_multiline_template_in_place(p: Printer, node: Node) -> bool:
    """Whether a node is a template of several lines that does not start a line itself."""
    template = node.quasi if node.kind == Kind.TaggedTemplateExpression else node
    if template.kind != Kind.TemplateLiteral or starts_line(p.tree, node.start):
        return False
    if has_embedded_layout(p, template):
        return False
    for part in template.parts:
        if part.kind == Kind.TemplateElement and spans_lines(p.tree, part.start, part.end):
            return True
    return False
