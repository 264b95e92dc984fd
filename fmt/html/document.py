# compiled
"""Prints a whole document, or a region of another language."""

from fastlex.entry import entry_point
from fastlex.html.elements import traits_of
from fastlex.html.kinds import Kind
from fastlex.html.traits import Trait
from fastlex.node import Node, detach
from fastlex.tree import Tree
from fmt.holes import keep_layout
from fmt.html.children import print_children
from fmt.html.directives import is_ignored
from fmt.html.literal import extend_literals, is_literal
from fmt.html.printer import Printer
from fmt.html.shapes import is_left_open, shows_nothing
from fmt.html.whitespace import space_matters_at_end, space_matters_at_start, space_matters_between
from fmt.html.words import holds, skip_word
from fmt.layout.doc import Doc, group, hardline, is_empty
from fmt.layout.render import render_file
from fmt.source import print_byte_order_mark
from fmt.style import Style


@entry_point
def print_tree(tree: Tree, style: Style) -> bytes:
    return render_file(_print_file(Printer(tree, style, False)), tree, style)


@entry_point
def print_nested(tree: Tree, style: Style) -> None:
    p = Printer(tree, style, True)
    keep_layout(tree, p.layout.print_region(p))


def _print_file(p: Printer) -> Doc:
    markup = p.layout.print_markup(p)
    first = p.tree.root.children[0]
    if not first:
        return print_byte_order_mark(p.tree)
    mark = print_byte_order_mark(p.tree)
    would_gain_mark = is_empty(mark) and p.tree.has_text(first.start, "\ufeff")
    guard = " " if would_gain_mark or _could_become_front_matter(p, first) else ""
    return [mark, guard, markup, hardline]


def _could_become_front_matter(p: Printer, first: Node) -> bool:
    """Whether the first text starts with a fence, and a new line break could make a second."""
    fence = "+++" if p.tree.has_text(first.start, "+++") else "---"
    is_fence = first.kind == Kind.HTMLText and p.tree.has_text(first.start, fence)
    if not is_fence or not p.syntax.has_front_matter:
        return False
    rest = skip_word(p.tree, first.start, first.end)
    if fence == "---" and holds(p.tree, rest, p.tree.size, "..."):
        return True
    return holds(p.tree, rest, p.tree.size, fence)


def print_markup(p: Printer) -> Doc:
    root = p.tree.root
    root.ignored = p.style.ignore_html_whitespace  # which tells the safety check to do the same
    extend_literals(p, root)
    annotate(p, root)
    return group(print_children(p, root))


def annotate(p: Printer, node: Node) -> None:
    """Note, once, where whitespace matters and which nodes stay as they are written."""
    first = node.children[0]
    if node.kind == Kind.HTMLElement and shows_nothing(p.syntax, p.tree, first):
        is_kept = first.printed is None and p.layout.keeps_unread_code(first)
        if not is_kept and not is_literal(p, node):
            detach(first)
    for child in node.children:
        child.ignored = child.is_extended or is_ignored(p.tree, child)
        if child.previous:
            child.space_before_matters = child.previous.space_after_matters
        else:
            child.space_before_matters = space_matters_at_start(p, child)
        if child.next:
            child.space_after_matters = space_matters_between(p, child, child.next)
        else:
            child.space_after_matters = space_matters_at_end(p, child)
        annotate(p, child)
    last = node.children[-1]
    if is_left_open(node) and _ends_in_open_ignored_element(last):
        node.overrun = True


def _ends_in_open_ignored_element(node: Node) -> bool:
    """Whether a node ends in an unclosed, ignored element, which would take its closing tag."""
    while is_left_open(node) and not node.ignored:
        node = node.children[-1]
    return is_left_open(node) and not traits_of(node) & Trait.OptionalEnd
