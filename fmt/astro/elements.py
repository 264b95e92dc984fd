# compiled
"""The nodes of markup that are printed otherwise than in JSX."""

from fastlex.astro.traits import Trait
from fastlex.js.kinds import Kind
from fastlex.node import Node
from fmt.astro.attributes import is_text, print_attribute
from fmt.astro.code import print_code
from fmt.astro.flow import print_flow, print_flowing_element
from fmt.astro.shapes import (
    drops_blank_content,
    has_blank_content,
    is_blank_text,
    is_element,
    traits_of_element,
)
from fmt.js.dispatch import print_node
from fmt.js.jsx_children import is_rendered_text, is_space, print_children
from fmt.js.printer import Printer
from fmt.layout.doc import Doc, group, hardline, will_break
from fmt.source import source_lines, source_text

DOCTYPE = "<!doctype"
DOCTYPE_SIZE = 9
HTML_SIZE = 4


def print_markup(p: Printer) -> Doc:
    """Print all that follows the front matter."""
    root = p.tree.root
    if has_blank_content(root):
        return ""
    return group(print_flow(p, root)) if root.renders_line_breaks else print_children(p, root, True)


def is_markup_node(node: Node) -> bool:
    if node.kind == Kind.JSXAttribute:
        return node.parent.parent.in_markup
    return node.kind in (Kind.JSXComment, Kind.Doctype)


def print_markup_node(p: Printer, node: Node) -> Doc:
    if node.kind == Kind.JSXAttribute:
        return print_attribute(p, node)
    if node.kind == Kind.Doctype:
        return _print_doctype(p, node)
    return source_text(p.tree, node.start, node.end)  # its line breaks break nothing around it


def _print_doctype(p: Printer, node: Node) -> Doc:
    if not p.tree.has_text_in_any_case(node.start, "<!doctype html"):
        return source_lines(p.tree, node.start, node.end)
    rest = node.start + DOCTYPE_SIZE + 1 + HTML_SIZE
    return ["<!doctype html", source_lines(p.tree, rest, node.end)]


def has_markup_layout(element: Node) -> bool:
    """Whether the children of an element are laid out otherwise than in JSX."""
    if element.is_verbatim or element.body:
        return True
    return bool(element.children) and (element.renders_line_breaks or _is_blank_slot(element))


def print_markup_element(p: Printer, element: Node, opening: Doc, closing: Doc) -> Doc:
    if element.body:
        return [opening, print_code(p, element.body), closing]
    if element.is_verbatim:
        start, end = element.opening_element.end, element.closing_element.start
        return [opening, source_lines(p.tree, start, max(start, end)), closing]
    if element.renders_line_breaks:
        return print_flowing_element(p, element, opening, closing)
    return [opening, " " if is_rendered_text(element.children[0]) else hardline, closing]


def _is_blank_slot(element: Node) -> bool:
    """Whether an element is a `<slot>` with whitespace for a fallback, which differs from none."""
    return is_element(element, "slot") and has_blank_content(element)


def stays_bare(element: Node) -> bool:
    """Whether an element in an expression takes no parentheses, even if it has several lines."""
    if element.kind != Kind.JSXElement or element.opening_element.self_closing:
        return False
    if traits_of_element(element) & Trait.Code:
        return bool(element.body)
    return element.is_verbatim or (element.renders_line_breaks and not has_blank_content(element))


def is_whole_slot(child: Node) -> bool:
    """Whether a child is a `{" "}` that fills a slot, which a plain space would leave empty."""
    parent = child.parent
    if not is_space(child) or not parent.in_markup or not drops_blank_content(parent):
        return False
    for sibling in parent.children:
        if not is_blank_text(sibling) and not is_space(sibling):
            return False
    return True


def hugs_attribute(p: Printer, attribute: Node) -> bool:
    """Whether the only attribute of a tag stays on its line, however long that is."""
    if p.style.astro_keeps_line_breaks or not is_text(attribute.value):
        return False
    return not will_break(print_node(p, attribute))
