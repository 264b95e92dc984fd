# compiled
"""Decides whether two components would render alike. `fmt.nesting` compares the code in them.

Sections may have moved, with their comments. An attribute may have changed to or from its
shorthand, and an `{#await}` may have lost its idle branches.
"""

from fastlex.html.elements import name_of
from fastlex.html.kinds import Kind
from fastlex.node import Node, byte_of, same_text
from fastlex.svelte.blocks import last_branch, next_branch, outcome_of, shown_from
from fastlex.svelte.elements import holds_raw_text
from fastlex.svelte.names import has_name, is_plain_element
from fastlex.svelte.sections import Section, find_section, section_of
from fmt.html.comparison import Comparison
from fmt.html.sameness import Spacing, same_characters, same_span
from fmt.html.shapes import content_start
from fmt.html.words import Span
from fmt.svelte.same_attributes import same_attributes, same_interpolation
from fmt.svelte.whitespace import (
    Mode,
    gap_at_end,
    gap_at_start,
    has_space_between,
    inner_end,
    is_block_element,
    is_text_or_expression,
    mode_of_document,
    mode_within,
)

HASH_FACTOR = 31


def same_component(c: Comparison) -> bool:
    old, new = c.tree.root, c.after.root
    for section in range(Section.Options, Section.Style + 1):
        before, after = find_section(old, section), find_section(new, section)
        c.place = before.start
        if (before or after) and not _same_node(c, before, after, Mode.Usual):
            return False
    if not _same_children(c, old, new, mode_of_document(old)):
        return False
    return _hash_of_comments(old) == _hash_of_comments(new)


def _hash_of_comments(document: Node) -> int:
    """A number for the comments at the top level, which does not depend on their order."""
    total = 0
    for child in document.children:
        value = 0
        for index in range(child.length if child.kind == Kind.HTMLComment else 0):
            value = value * HASH_FACTOR + byte_of(child, index)
        total += value * value + value
    return total


def _fixed_from(node: Node) -> Node:
    """The first of a node and its later siblings that cannot have moved."""
    while node.parent.kind == Kind.HTMLDocument:
        if node.kind != Kind.HTMLComment and not section_of(node):
            break
        node = node.next
    return node


def _same_children(c: Comparison, old_parent: Node, new_parent: Node, mode: int) -> bool:
    old, new = _fixed_from(old_parent.children[0]), _fixed_from(new_parent.children[0])
    while old:
        c.place = old.start
        if not _same_node(c, old, new, mode):
            return False
        old_left, new_left = last_branch(old), last_branch(new)
        old, new = _fixed_from(old_left.next), _fixed_from(new_left.next)
        c.place = old_left.end
        if old and new and not _same_gap(c, old_left, old, new_left, new, mode):
            return False
    return not new


def _same_gap(
    c: Comparison, old_left: Node, old_right: Node, new_left: Node, new_right: Node, mode: int
) -> bool:
    is_in_text = is_text_or_expression(old_left) and is_text_or_expression(old_right)
    if mode & Mode.Everything or (mode & Mode.Texts and is_in_text):
        written = Span(old_left.end, old_right.start)
        return same_span(c.tree, written, c.after, Span(new_left.end, new_right.start))
    if has_space_between(old_left, old_right) == has_space_between(new_left, new_right):
        return True
    return _is_block(c, old_left) or _is_block(c, old_right)


def _is_block(c: Comparison, node: Node) -> bool:
    """The root is `ignored` if the style says that no whitespace around elements shows."""
    return is_block_element(node) or (c.tree.root.ignored and is_plain_element(node))


def _same_node(c: Comparison, old: Node, new: Node, mode: int) -> bool:
    kind = old.kind
    if kind != new.kind:
        return False
    if kind == Kind.HTMLElement:
        if not same_text(name_of(old), name_of(new)) or not same_attributes(c, old, new):
            return False
        return holds_raw_text(old) or _same_content(c, old, new, mode_within(c, old, mode))
    if kind == Kind.HTMLBlock:
        return _same_block(c, old, new, mode)
    if kind == Kind.HTMLInterpolation:
        return same_interpolation(old, new)
    is_kept = kind == Kind.HTMLText and mode & (Mode.Texts | Mode.Everything) != 0
    if is_kept or kind == Kind.HTMLComment:
        return same_text(old, new)
    return same_characters(c, old, new, Spacing.BetweenWords)


def _same_content(c: Comparison, old: Node, new: Node, mode: int) -> bool:
    return _same_edges(c, old, new, mode) and _same_children(c, old, new, mode)


def _same_edges(c: Comparison, old: Node, new: Node, mode: int) -> bool:
    if mode & Mode.Everything:
        same_start = same_span(c.tree, _leading(old), c.after, _leading(new))
        return same_start and same_span(c.tree, _trailing(old), c.after, _trailing(new))
    if not mode & Mode.Edges or _is_block(c, old) or not old.children:
        return True
    same_start = bool(gap_at_start(c.tree, old)) == bool(gap_at_start(c.after, new))
    return same_start and bool(gap_at_end(c.tree, old)) == bool(gap_at_end(c.after, new))


def _leading(node: Node) -> Span:
    first = node.children[0]
    return Span(content_start(node), first.start if first else inner_end(node))


def _trailing(node: Node) -> Span:
    last = node.children[-1]
    return Span(last.end, inner_end(node)) if last else Span(0, 0)


def _same_block(c: Comparison, old: Node, new: Node, mode: int) -> bool:
    if not same_text(name_of(old), name_of(new)):
        return False
    is_promise = has_name(old, "await")
    old, new = shown_from(old), shown_from(new)
    while old and new:
        c.place = old.start
        if not _same_branch(old, new, is_promise) or not _same_content(c, old, new, mode):
            return False
        old, new = shown_from(next_branch(old)), shown_from(next_branch(new))
    return not old and not new


def _same_branch(old: Node, new: Node, is_promise: bool) -> bool:
    """Whether two branches have their snippets in the same places."""
    before, after = old.opening_element, new.opening_element
    if bool(before.param) != bool(after.param):
        return False
    if is_promise:
        return same_text(outcome_of(old), outcome_of(new)) or not (
            outcome_of(old) or outcome_of(new)
        )
    if bool(before.index) != bool(after.index) or bool(before.key) != bool(after.key):
        return False
    return bool(before.expression) == bool(after.expression)
