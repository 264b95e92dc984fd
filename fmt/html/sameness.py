# compiled
"""Compares the characters of two texts or values, from two trees."""

from enum import IntEnum, auto

from fastlex.html.kinds import Kind
from fastlex.node import Node
from fastlex.tree import Tree
from fmt.html.comparison import Comparison
from fmt.html.gaps import fixed_gap_before
from fmt.html.value_lists import first_source, fraction_of, source_at, url_of, whole_of
from fmt.html.words import Span, skip_blanks

CASE_BIT = 32
QUOTE_ENTITY_SIZE = 6


class Spacing(IntEnum):
    """Where two spellings may differ in their whitespace."""

    Nowhere = 0
    BetweenWords = auto()  # in its amount
    BetweenClauses = auto()  # that, and in the semicolons that separate nothing
    Anywhere = auto()
    AnywhereInAnyCase = auto()


def same_span(before: Tree, old: Span, after: Tree, new: Span) -> bool:
    if old.end - old.start != new.end - new.start:
        return False
    for index in range(old.end - old.start):
        if before.byte(old.start + index) != after.byte(new.start + index):
            return False
    return True


def same_characters(c: Comparison, old: Node, new: Node, spacing: int) -> bool:
    """Whether two texts or values agree. In a value, a quote may be spelled as an entity."""
    here, there = old.start, new.start
    part, other = old.parts[0], new.parts[0]
    in_value = bool(old.parent.name)
    while True:
        old_word = _skip_gap(c.tree, here, old.end, spacing)
        new_word = _skip_gap(c.after, there, new.end, spacing)
        if old_word == old.end or new_word == new.end:
            return old_word == old.end and new_word == new.end
        old_gap = _gap_between(c.tree, here, old_word, spacing)
        if here > old.start and old_gap != _gap_between(c.after, there, new_word, spacing):
            return False
        if old_gap and old.kind == Kind.HTMLText and not same_gap_before(c, old_word, new_word):
            return False
        if part and part.start == old_word:
            while other and other.start < new_word:  # a server's tag that now fits on one line
                other = other.next
            if other.start != new_word or not c.layout.same_interpolation(c, part, other):
                return False
            here, there = part.end, other.end
            part, other = part.next, other.next
            continue
        old_quote = _quote_entity_at(c.tree, old_word) if in_value else 0
        new_quote = _quote_entity_at(c.after, new_word) if in_value else 0
        difference = (old_quote or c.tree.byte(old_word)) ^ (new_quote or c.after.byte(new_word))
        if difference and not (difference == CASE_BIT and spacing == Spacing.AnywhereInAnyCase):
            return False
        here = old_word + (QUOTE_ENTITY_SIZE if old_quote else 1)
        there = new_word + (QUOTE_ENTITY_SIZE if new_quote else 1)


def same_gap_before(c: Comparison, old: int, new: int) -> bool:
    """Whether whitespace that must stay a space, or a line break, has done so before two places."""
    return fixed_gap_before(c.layout, c.tree, old) == fixed_gap_before(c.layout, c.after, new)


def _skip_gap(tree: Tree, position: int, end: int, spacing: int) -> int:
    if spacing == Spacing.Nowhere:
        return position
    position = skip_blanks(tree, position, end)
    while spacing == Spacing.BetweenClauses and position < end and tree.byte(position) == ord(";"):
        position = skip_blanks(tree, position + 1, end)
    return position


def _gap_between(tree: Tree, start: int, end: int, spacing: int) -> int:
    """The byte that stands for the gap: a semicolon, a space or zero."""
    if start == end or spacing >= Spacing.Anywhere:
        return 0
    return ord(" ") if skip_blanks(tree, start, end) == end else ord(";")


def _quote_entity_at(tree: Tree, position: int) -> int:
    if tree.byte(position) != ord("&"):
        return 0
    if tree.has_text(position, "&quot;"):
        return ord('"')
    return ord("'") if tree.has_text(position, "&apos;") else 0


def same_parts(c: Comparison, old: Node, new: Node) -> bool:
    """Whether two scripts or styles have the same interpolations."""
    other = new.parts[0]
    for part in old.parts:
        if not c.layout.same_interpolation(c, part, other):
            return False
        other = other.next
    return not other


def same_sources(before: Tree, old: Node, after: Tree, new: Node) -> bool:
    here, there = first_source(before, old), first_source(after, new)
    while here < old.end and there < new.end:
        one, other = source_at(before, here, old.end), source_at(after, there, new.end)
        if one.unit != other.unit or not same_span(before, url_of(one), after, url_of(other)):
            return False
        if not same_span(before, whole_of(one), after, whole_of(other)):
            return False
        if not same_span(before, fraction_of(one), after, fraction_of(other)):
            return False
        here, there = one.following, other.following
    return here == old.end and there == new.end
