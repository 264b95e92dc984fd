# compiled
"""Decides whether two components are the same: the same program, with the same text showing."""

from typing import NamedTuple

from fastlex.entry import entry_point
from fastlex.js.kinds import Kind
from fastlex.node import NO_NODE, Field, Node, byte_of, same_text
from fastlex.problem import Problem
from fastlex.tree import Tree
from fmt.astro.attributes import is_text, same_value
from fmt.astro.normalize import normalize_markup
from fmt.astro.whitespace import annotate, space_shows
from fmt.comparison import compare_trees
from fmt.js.equivalence import is_layout, same_content
from fmt.js.governed import find_moved_directive
from fmt.js.jsx_children import is_whitespace
from fmt.style import Style

END = -1
CHILD = -2  # anything but text
CASE_BIT = 32
DOCTYPE_SIZE = 14  # `<!doctype html`


class Reading(NamedTuple):
    """The next byte of a word or the next other child, and whether whitespace came before it."""

    symbol: int
    child: Node
    offset: int
    is_spaced: bool


@entry_point
def find_difference(before: Tree, after: Tree) -> Problem | None:
    """Compare by the settings that `before` was printed with, or else by the default ones."""
    _prepare(before, after, Style({}, b""))
    change = compare_trees(before, after, _is_layout, _same_content)
    return change or find_moved_directive(before, after)


def _prepare(before: Tree, after: Tree, defaults: Style) -> None:
    if not before.root.normalized:
        normalize_markup(before)
        annotate(defaults, before)
    normalize_markup(after)


def _is_layout(node: Node) -> bool:
    return is_layout(node) and not (node.field == Field.children and node.parent.is_verbatim)


def _same_content(old: Node, new: Node) -> bool:
    if old.parent.parent.parent.in_markup and old.parent.kind == Kind.JSXAttribute and is_text(old):
        return is_text(new) and same_value(old, new)
    if old.kind != new.kind:
        return same_content(old, new)
    if old.kind in (Kind.JSXText, Kind.JSXComment):
        return same_text(old, new)
    if old.kind == Kind.Doctype:
        return _same_doctype(old, new)
    if old.in_markup or old.kind == Kind.Program:
        return old.is_verbatim or _same_shown_text(old, new)
    return same_content(old, new)


def _same_doctype(old: Node, new: Node) -> bool:
    for index in range(old.length):
        ignored_bits = CASE_BIT if index < DOCTYPE_SIZE else 0
        if byte_of(old, index) | ignored_bits != byte_of(new, index) | ignored_bits:
            return False
    return old.length == new.length


def _same_shown_text(old: Node, new: Node) -> bool:
    """Whether two nodes have the same words among their children, and spaces where those show."""
    left: Reading = _read(old, old.children[0], 0)
    right: Reading = _read(old, new.children[0], 0)
    before: Node = NO_NODE
    while left.symbol == right.symbol:
        if left.is_spaced != right.is_spaced and space_shows(old, before, left.child):
            return False
        if left.symbol == END:
            return True
        before = left.child
        left = _read_after(old, left)
        right = _read_after(old, right)
    return False


def _read_after(old: Node, last: Reading) -> Reading:
    if last.symbol == CHILD:
        return _read(old, last.child.next, 0)
    return _read(old, last.child, last.offset)


def _read(old: Node, child: Node, offset: int) -> Reading:
    """Read on from a place among children, by the rules for line breaks that hold in `old`."""
    is_spaced = False
    while child.kind == Kind.JSXText or _is_space_in_braces(child):
        end = offset
        has_line_break = False
        while child.kind == Kind.JSXText and is_whitespace(byte_of(child, end)):
            has_line_break = has_line_break or byte_of(child, end) == ord("\n")
            end += 1
        is_at_edge = offset == 0 or end == child.length
        is_dropped = has_line_break and is_at_edge and not old.renders_line_breaks
        is_spaced = is_spaced or (end > offset and not is_dropped) or child.kind != Kind.JSXText
        if child.kind == Kind.JSXText and end < child.length:
            return Reading(byte_of(child, end), child, end + 1, is_spaced)
        child = child.next
        offset = 0
    return Reading(CHILD if child else END, child, 0, is_spaced)


def _is_space_in_braces(child: Node) -> bool:
    return child.kind != Kind.JSXText and bool(child) and is_layout(child)
