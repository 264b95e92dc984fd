# compiled
"""The four ends of a node's tags, `<a`, `>`, `</a` and `>`, each printed by whoever borrows it."""

from fastlex.html.comments import condition_end, is_revealed_start
from fastlex.html.elements import name_of
from fastlex.html.kinds import Kind
from fastlex.html.lookup import element_traits
from fastlex.html.traits import Trait
from fastlex.node import Node
from fmt.html.borrowing import (
    borrows_from_last_child,
    borrows_from_next,
    borrows_from_previous,
    borrows_parent_closing,
    borrows_parent_opening,
    lends_end,
)
from fmt.html.escaping import lowercase_of
from fmt.html.printer import Printer
from fmt.html.shapes import is_element, is_left_open, is_single_tag, stays_open
from fmt.html.words import print_words, trimmed
from fmt.layout.doc import Doc, text_of
from fmt.source import source_text

IF_SIZE = 7  # `<!--[if`
CONDITION_CLOSER_SIZE = 2  # `]>`
DOCTYPE_SIZE = 9  # `<!doctype`
HTML_SIZE = 4


def print_borrowed_before(p: Printer, node: Node) -> Doc:
    if borrows_parent_opening(p, node):
        return opening_end(node.parent)
    return closing_end(p, node.previous) if borrows_from_previous(p, node) else ""


def print_borrowed_after(p: Printer, node: Node) -> Doc:
    if borrows_parent_closing(p, node):
        return closing_start(p, node.parent)
    return opening_start(p, node.next) if borrows_from_next(p, node) else ""


def print_start(p: Printer, node: Node) -> Doc:
    """Print a node up to its attributes, unless the sibling before has borrowed that."""
    if borrows_from_next(p, node.previous):
        return ""
    return [print_borrowed_before(p, node), opening_start(p, node)]


def print_closing_start(p: Printer, node: Node) -> Doc:
    last = node.children[-1]
    if is_single_tag(node) or borrows_parent_closing(p, last):
        return ""
    borrowed = closing_end(p, last) if borrows_from_last_child(p, node) else ""
    return [borrowed, closing_start(p, node)]


def print_end(p: Printer, node: Node) -> Doc:
    return "" if lends_end(p, node) else [closing_end(p, node), print_borrowed_after(p, node)]


def opening_start(p: Printer, node: Node) -> Doc:
    if node.ignored:
        return source_text(p.tree, node.start, written_start_end(node))
    if node.kind == Kind.HTMLElement:
        revealer: Doc = [_print_condition(p, node.revealer), "]><!-->"] if node.revealer else ""
        return [revealer, "<", _print_name(p, node, name_of(node))]
    if node.kind == Kind.HTMLInterpolation:
        return "{{"
    if node.kind in (Kind.HTMLDeclaration, Kind.HTMLMessage):
        return text_of(node.opening_element or node)
    if node.kind == Kind.HTMLDoctype:
        return _print_doctype_keyword(p, node)
    if node.kind == Kind.HTMLConditionalComment or is_revealed_start(p.tree, node):
        return _print_condition(p, node)
    return "<!--<!"


def opening_end(node: Node) -> Doc:
    if node.kind == Kind.HTMLConditionalComment:
        return "]>"
    return "><!--<![endif]-->" if node.revealer_end else ">"


def closing_start(p: Printer, node: Node) -> Doc:
    if node.kind == Kind.HTMLConditionalComment:
        return "<!"
    if stays_open(node):
        return ""
    if p.escapes_script_end and is_element(node, "script"):
        return "</script"  # in one piece, for `escaped_for_template` to see
    if not node.closing_element:
        return ["</", _print_name(p, node, name_of(node))]
    name = node.closing_element.name
    return ["</", _print_name(p, node, name)] if name else "<//"


def closing_end(p: Printer, node: Node) -> Doc:
    if node.ignored:
        return source_text(p.tree, written_end_start(node), node.end)
    if node.kind == Kind.HTMLElement:
        if is_single_tag(node):
            return "/>"
        return "" if stays_open(node) else ">"
    if node.kind == Kind.HTMLInterpolation:
        return "}}"
    if node.kind in (Kind.HTMLDeclaration, Kind.HTMLMessage):
        return source_text(p.tree, node.end - 1, node.end)
    if node.kind == Kind.HTMLDoctype:
        return ">"
    return "]><!-->" if is_revealed_start(p.tree, node) else "[endif]-->"


def written_start_end(node: Node) -> int:
    """Where the part of an ignored node that another can borrow ends."""
    return name_of(node).end if node.kind == Kind.HTMLElement and not node.revealer else node.start


def written_end_start(node: Node) -> int:
    """Where the part at its end that another can borrow starts."""
    if node.kind != Kind.HTMLElement or is_left_open(node) or node.is_extended:
        return node.end
    return node.end - 2 if node.opening_element.self_closing else node.end - 1


def _print_name(p: Printer, element: Node, name: Node) -> Doc:
    if not (p.syntax.keeps_case or element.is_svg) and element_traits(name) & Trait.Standard:
        return lowercase_of(name)
    return text_of(name)


def _print_condition(p: Printer, comment: Node) -> Doc:
    end = condition_end(p.tree, comment.start, comment.end) - CONDITION_CLOSER_SIZE
    return ["<!--[if ", print_words(p.tree, comment.start + IF_SIZE, end)]


def _print_doctype_keyword(p: Printer, node: Node) -> Doc:
    value = trimmed(p.tree, node.start + DOCTYPE_SIZE, node.end - 1)
    is_html5 = value.end - value.start == HTML_SIZE and p.tree.has_text(value.start, "html")
    if is_html5 and p.lowers_doctype:
        return "<!doctype"
    return source_text(p.tree, node.start, node.start + DOCTYPE_SIZE)


def print_doctype(p: Printer, node: Node) -> Doc:
    value = trimmed(p.tree, node.start + DOCTYPE_SIZE, node.end - 1)
    rest = value.start + HTML_SIZE
    words = print_words(p.tree, value.start, value.end)
    is_html = p.tree.has_text_in_any_case(value.start, "html")
    if is_html and not p.syntax.is_xml and (rest == value.end or p.tree.byte(rest) <= ord(" ")):
        words = ["html", " " if rest < value.end else "", print_words(p.tree, rest, value.end)]
    return [print_start(p, node), " ", words, print_end(p, node)]
