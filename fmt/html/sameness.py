# compiled
"""Compares the characters of two texts or values, from two trees."""

from enum import IntEnum, auto

from fastlex.node import Node
from fastlex.tree import Tree
from fmt.html.value_lists import first_source, source_at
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


def same_characters(before: Tree, old: Node, after: Tree, new: Node, spacing: int) -> bool:
    """In a value, a quote may be spelled as an entity. Merge fields may be spaced in any way."""
    here, there = old.start, new.start
    field, other = old.parts[0], new.parts[0]
    in_value = bool(old.parent.name)
    while True:
        old_word = _skip_gap(before, here, old.end, spacing)
        new_word = _skip_gap(after, there, new.end, spacing)
        if old_word == old.end or new_word == new.end:
            return old_word == old.end and new_word == new.end
        old_gap = _gap_between(before, here, old_word, spacing)
        if here > old.start and old_gap != _gap_between(after, there, new_word, spacing):
            return False
        if field and field.start == old_word:
            if other.start != new_word or not _same_field(before, field, after, other):
                return False
            here, there = field.end, other.end
            field, other = field.next, other.next
            continue
        old_quote = _quote_entity_at(before, old_word) if in_value else 0
        new_quote = _quote_entity_at(after, new_word) if in_value else 0
        difference = (old_quote or before.byte(old_word)) ^ (new_quote or after.byte(new_word))
        if difference and not (difference == CASE_BIT and spacing == Spacing.AnywhereInAnyCase):
            return False
        here = old_word + (QUOTE_ENTITY_SIZE if old_quote else 1)
        there = new_word + (QUOTE_ENTITY_SIZE if new_quote else 1)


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


def _same_field(before: Tree, old: Node, after: Tree, new: Node) -> bool:
    """`fmt.nesting` looks closer at any that is more than a name."""
    return same_characters(before, old, after, new, Spacing.Anywhere)


def same_fields(before: Tree, old: Node, after: Tree, new: Node) -> bool:
    """Whether two scripts or styles have the same merge fields."""
    other = new.parts[0]
    for field in old.parts:
        if not _same_field(before, field, after, other):
            return False
        other = other.next
    return not other


def same_sources(before: Tree, old: Node, after: Tree, new: Node) -> bool:
    here, there = first_source(before, old), first_source(after, new)
    while here < old.end and there < new.end:
        one, other = source_at(before, here, old.end), source_at(after, there, new.end)
        if one.unit != other.unit or not same_span(before, one.url, after, other.url):
            return False
        if not same_span(before, one.whole, after, other.whole):
            return False
        if not same_span(before, one.fraction, after, other.fraction):
            return False
        here, there = one.following, other.following
    return here == old.end and there == new.end
