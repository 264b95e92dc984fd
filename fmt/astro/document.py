# compiled
"""Prints a whole component: its front matter, a blank line, and its markup."""

from fastlex.astro.parser import BYTE_ORDER_MARK
from fastlex.entry import entry_point
from fastlex.js.tag_names import skip_blanks
from fastlex.js.tokens import Token
from fastlex.tree import Tree
from fmt.astro.elements import print_markup
from fmt.astro.normalize import normalize_markup
from fmt.astro.whitespace import annotate
from fmt.holes import keep_layout
from fmt.js.comments.placement import place_comments
from fmt.js.printer import Printer
from fmt.js.statements import print_body
from fmt.layout.doc import Doc, hardline, is_empty
from fmt.layout.render import render_file
from fmt.source import print_byte_order_mark, source_lines
from fmt.style import Style


@entry_point
def print_tree(tree: Tree, style: Style) -> bytes:
    return render_file(_print_file(Printer(tree, style)), tree, style)


@entry_point
def print_nested(tree: Tree, style: Style) -> None:
    keep_layout(tree, _print_component(Printer(tree, style)))


def _print_file(p: Printer) -> Doc:
    component = _print_component(p)
    mark = print_byte_order_mark(p.tree)
    would_gain_mark = is_empty(mark) and p.tree.has_text(skip_blanks(p.tree, 0), BYTE_ORDER_MARK)
    return [
        mark,
        " " if would_gain_mark else "",
        "" if is_empty(component) else [component, hardline],
    ]


def _print_component(p: Printer) -> Doc:
    normalize_markup(p.tree)
    annotate(p.style, p.tree)
    place_comments(p)
    front_matter = _print_front_matter(p)
    markup = print_markup(p)
    if is_empty(front_matter) or is_empty(markup):
        return markup if is_empty(front_matter) else front_matter
    return [front_matter, hardline, hardline, markup]


def _print_front_matter(p: Printer) -> Doc:
    opening = _next_fence(p.tree, 0)
    if opening == p.tree.leaf_count:
        return ""
    start = p.tree.leaf_start(opening)
    if p.style.astro_skip_front_matter:
        return source_lines(p.tree, start, p.tree.leaf_end(_next_fence(p.tree, opening + 1)))
    script = print_body(p, p.tree.root)
    fence = source_lines(p.tree, start, p.tree.leaf_end(opening))
    return [fence, hardline, "" if is_empty(script) else [script, hardline], "---"]


def _next_fence(tree: Tree, leaf: int) -> int:
    while leaf < tree.leaf_count and tree.leaf_kind(leaf) != Token.Markup:
        leaf += 1
    return leaf
