# compiled
"""The elements whose children TSRX lays out otherwise than JSX."""

from fastlex.js.kinds import Kind
from fastlex.node import Node
from fmt.js.jsx_children import holds_only_a_template, print_children
from fmt.js.printer import Printer
from fmt.layout.doc import Doc, choice, group, hardline, indent, will_break
from fmt.source import next_comment_leaf, source_lines
from fmt.tsrx.raw_text import is_preformatted, print_children_as_written, print_raw_text
from fmt.tsrx.templates import print_statements_between
from fmt.tsrx.text import breaks_beside_a_tag, stays_on_its_line


def has_template_layout(p: Printer, element: Node) -> bool:
    if element.body or _holds_statements(element) or is_preformatted(element):
        return True
    if not element.children or holds_only_a_template(element):
        return False
    return breaks_beside_a_tag(element) or stays_on_its_line(p, element)


def print_template_element(p: Printer, element: Node, opening: Doc, closing: Doc) -> Doc:
    if element.body:
        return [opening, print_raw_text(p, element.body), closing]
    if _holds_unquoted_text(p, element):
        start, end = element.opening_element.end, element.closing_element.start
        return [opening, source_lines(p.tree, start, end), closing]
    if _holds_statements(element):
        return print_statements_between(p, element, opening, closing)
    if is_preformatted(element):
        return [opening, print_children_as_written(p, element), closing]
    apart = group([indent(print_children(p, element, True)), hardline, closing])
    if breaks_beside_a_tag(element):
        return group([opening, apart])
    # The children stay beside the `>` if they fit, even if the attributes take several lines.
    inline = print_children(p, element, False)
    layouts: list[Doc] = [group([inline, closing]), apart]
    return group([opening, apart if will_break(inline) else choice(layouts)])


def _holds_statements(element: Node) -> bool:
    return element.kind in (Kind.Element, Kind.Tsrx)


def _holds_unquoted_text(p: Printer, element: Node) -> bool:
    """Whether children stay as written, since `Hello, {name}` would become `(Hello, { name });`.

    Comments are printed with the nodes that they are attached to, so none may be among them.
    """
    for child in element.statements:
        is_words = child.like_text and child.expression.kind != Kind.StringLiteral
        if is_words and p.tree.byte(child.end - 1) != ord(";"):
            comment = next_comment_leaf(p.tree, p.tree.leaf_at(element.opening_element.end))
            return p.tree.leaf_start(comment) >= element.end
    return False
