# compiled
"""Whatever has children: the module, views, parts, funs, elements and controls."""

from fastlex.node import NO_NODE, Node, Nodes
from fastlex.wml.kinds import Kind
from fastlex.wml.names import keeps_its_whitespace
from fmt.layout.doc import Doc, group, hardline
from fmt.source import source_lines
from fmt.wml.children import print_child, print_children
from fmt.wml.comments import print_comment
from fmt.wml.printer import Printer, print_node
from fmt.wml.spacing import has_blank_line, is_glued, stays_beside, touches_text


def print_block(p: Printer, node: Node) -> Doc:
    kind = node.kind
    if kind in (Kind.Element, Kind.Widget):
        return _print_element(p, node)
    if kind in (Kind.If, Kind.For):
        return _print_control(p, node)
    if kind == Kind.Comment:
        return print_comment(p.tree, node)
    if kind == Kind.Module:
        return _print_statements(p, node.children)
    opening = print_node(p, node.opening_element)
    if kind == Kind.View:
        beside = stays_beside(p.tree, node.opening_element, node.children[0])
        return [opening, " " if beside else hardline, _print_statements(p, node.children)]
    return group([opening, print_children(p, node, print_node(p, node.closing_element))], True)


def _print_statements(p: Printer, statements: Nodes) -> Doc:
    parts: list[Doc] = []
    for node in statements:
        if node.previous:
            parts.append(_separate_statements(p, node.previous, node))
        parts.append(print_child(p, node))
    return parts


def _separate_statements(p: Printer, previous: Node, node: Node) -> Doc:
    if node.kind == Kind.Comment and stays_beside(p.tree, previous, node):
        return " "
    set_apart = _is_definition(previous) or (_is_definition(node) and previous.kind != Kind.Comment)
    if set_apart or has_blank_line(p.tree, previous.end, node.start):
        return [hardline, hardline]
    return hardline


def _is_definition(node: Node) -> bool:
    return node.kind in (Kind.View, Kind.Part, Kind.Fun)


def _print_element(p: Printer, node: Node) -> Doc:
    opening = print_node(p, node.opening_element)
    closing_tag = node.closing_element
    if not closing_tag:
        return opening
    closing = print_node(p, closing_tag)
    if keeps_its_whitespace(node):
        return [opening, source_lines(p.tree, node.opening_element.end, closing_tag.start), closing]
    if not node.children:
        return [opening, closing]
    return group([opening, print_children(p, node, closing)], _must_break(p, node))


def _must_break(p: Printer, element: Node) -> bool:
    """Whether an element's children take lines of their own, even if they would fit beside it."""
    if touches_text(element.previous, element.next) or _hugs_text(p, element):
        return False
    first, last = element.children[0], element.children[-1]
    return _needs_own_line(first) or _needs_own_line(last)


def _needs_own_line(child: Node) -> bool:
    """Whether a child is put on a line of its own. So is text with spaces, as in `<p> a </p>`."""
    return child.kind in (Kind.Element, Kind.Widget, Kind.Use, Kind.Characters)


def _hugs_text(p: Printer, block: Node) -> bool:
    first, last = block.children[0], block.children[-1]
    return is_glued(p.tree, block.opening_element, first) or is_glued(p.tree, last, NO_NODE)


def _print_control(p: Printer, node: Node) -> Doc:
    """Print an `if` or a `for`.

    It has lines of its own, unless text touches it, as in `item{% if many %}s{% endif %}`.
    """
    is_inline = is_glued(p.tree, node.previous, node) or is_glued(p.tree, node, node.next)
    parts: list[Doc] = [print_node(p, node.cases[0].opening_element)]
    for branch in node.cases:
        is_inline = is_inline or _hugs_text(p, branch)
        next_tag = branch.next.opening_element or branch.next_sibling
        parts.append(print_children(p, branch, print_node(p, next_tag)))
    return group(parts, not is_inline)
