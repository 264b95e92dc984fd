# compiled
"""What stands between two siblings: nothing, a place to break, or a line break."""

from enum import IntEnum, auto

from fastlex.characters import is_space
from fastlex.html.kinds import Kind
from fastlex.node import Node
from fastlex.tree import Tree
from fmt.html.borrowing import (
    borrows_from_next,
    borrows_from_previous,
    borrows_parent_closing,
    first_of_run,
    last_of_run,
)
from fmt.html.hooks import Layout
from fmt.html.interpolations import keeps_last_line
from fmt.html.printer import Printer
from fmt.html.shapes import (
    content_start,
    flows_like_text,
    is_element,
    is_left_open,
    is_revealing_comment,
    is_single_tag,
    needs_space_after_php,
)
from fmt.html.whitespace import has_space_after, has_space_before
from fmt.layout.doc import Doc, hardline, line, softline
from fmt.source import find_byte, spans_lines


class Gap(IntEnum):
    Nothing = 0
    Soft = auto()  # nothing, or a line break
    Space = auto()  # a space, or a line break
    Unbroken = auto()  # a space, and never a line break
    Break = auto()
    BlankLine = auto()


def print_gap(gap: int) -> Doc:
    if gap >= Gap.Break:
        return [hardline, hardline] if gap == Gap.BlankLine else hardline
    if gap >= Gap.Space:
        return line if gap == Gap.Space else " "
    return softline if gap == Gap.Soft else ""


def gap_before(p: Printer, node: Node) -> int:
    previous = node.previous
    if not previous:
        return Gap.Nothing
    fixed: int = Gap.Space
    if node.space_before_matters:
        fixed = p.layout.fixed_gap_between(p.tree, previous, node)
    if node.space_before_matters and needs_space_after_php(p.syntax, p.tree, node):
        return Gap.Unbroken
    if fixed != Gap.Space:
        gap = fixed
    elif flows_like_text(p.tree, previous) and flows_like_text(p.tree, node):
        gap = _gap_between_texts(p, node)
    else:
        gap = _gap_beside_tag(p, node)
    return Gap.BlankLine if gap != Gap.Nothing and _follows_blank_line(p, node) else gap


def fixed_gap_before(layout: Layout, tree: Tree, end: int) -> int:
    """What the whitespace that ends at a position must stay, or `Gap.Space` if it is free."""
    if not layout.reads_line_breaks:
        return Gap.Space
    start = end
    while is_space(tree.byte(start - 1)):
        start -= 1
    return layout.fixed_gap(tree, start, end) if start < end else Gap.Space


def print_space_before(p: Printer, end: int) -> Doc:
    """Print the whitespace that ends at a position, where it shows on the page."""
    return print_gap(fixed_gap_before(p.layout, p.tree, end))


def _gap_between_texts(p: Printer, node: Node) -> int:
    if node.space_before_matters and not has_space_before(p.tree, node):
        return Gap.Nothing
    if _wants_break_before(p, node):
        return Gap.Break
    return Gap.Space if node.space_before_matters else Gap.Soft


def _gap_beside_tag(p: Printer, node: Node) -> int:
    previous = node.previous
    if borrows_from_next(p, previous) and _has_more_than_a_name(node):
        return Gap.Nothing
    is_borrowing = borrows_from_previous(p, node)
    if is_borrowing and previous.kind == Kind.HTMLElement and is_single_tag(previous):
        return Gap.Nothing
    if is_borrowing and _keeps_end_attached(p, previous):
        return Gap.Nothing
    if not node.space_before_matters:
        return Gap.Break
    is_comment = node.kind == Kind.HTMLComment and not is_revealing_comment(p.tree, node)
    if is_borrowing and is_comment:
        return Gap.Soft
    if _wants_break_before(p, node) or (is_borrowing and _ends_in_two_borrowed_tags(p, previous)):
        return Gap.Break
    return Gap.Space if has_space_before(p.tree, node) else Gap.Soft


def _keeps_end_attached(p: Printer, node: Node) -> bool:
    """Whether no line breaks before the `}}` or the `>` that the next sibling borrows.

    That is so for `<b>{{ a }}</b>` after a space, where a `}}` starts its line anyway, and for the
    `;` of a declaration.
    """
    if node.kind == Kind.HTMLDeclaration:
        return True
    if node.kind == Kind.HTMLInterpolation:
        return keeps_last_line(p, node)
    only = node.children[0]
    return only.kind == Kind.HTMLInterpolation and not only.next and has_space_before(p.tree, node)


def _has_more_than_a_name(node: Node) -> bool:
    """Whether what follows an element's `<a` brings a place to break of its own."""
    if node.ignored or node.children or node.expression or node.opening_element.attributes:
        return True
    return is_single_tag(node)


def _ends_in_two_borrowed_tags(p: Printer, node: Node) -> bool:
    """Whether a text prints two closing tags at the end of a node: `<a><b>text</b></a`.

    The braces of an interpolation count as its tags.
    """
    last = node.children[-1]
    if not borrows_parent_closing(p, last):
        return False
    return last.kind == Kind.HTMLInterpolation or borrows_parent_closing(p, last.children[-1])


def _wants_break_before(p: Printer, node: Node) -> bool:
    previous = node.previous
    return _wants_own_line(p, node) or _wants_own_line(p, previous) or is_element(previous, "br")


def _wants_own_line(p: Printer, node: Node) -> bool:
    if node.kind in (Kind.HTMLComment, Kind.HTMLConditionalComment):
        if not is_revealing_comment(p.tree, node):
            return True
    elif is_element(node, "script") or is_element(node, "select"):
        return True
    return starts_own_line(p, first_of_run(p, node)) and ends_own_line(p, last_of_run(p, node))


def starts_own_line(p: Printer, node: Node) -> bool:
    if not has_space_before(p.tree, node):
        return False
    if node.previous:
        return spans_lines(p.tree, node.previous.end, node.start)
    parent = node.parent
    return not parent.parent or spans_lines(p.tree, content_start(parent), node.start)


def ends_own_line(p: Printer, node: Node) -> bool:
    if not has_space_after(p.tree, node):
        return False
    following = node.next or node.parent.closing_element
    return spans_lines(p.tree, node.end, following.start) if following else not node.parent.parent


def _follows_blank_line(p: Printer, node: Node) -> bool:
    previous = node.previous
    if previous.kind == Kind.HTMLFrontMatter:
        return True
    start = previous.opening_element.end if is_left_open(previous) else previous.end
    return spans_lines(p.tree, find_byte(p.tree, ord("\n"), start, node.start) + 1, node.start)
