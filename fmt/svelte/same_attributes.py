# compiled
"""Decides whether two opening tags say the same, apart from the code in their braces."""

from fastlex.characters import is_space
from fastlex.html.kinds import Kind
from fastlex.node import Node, same_text
from fastlex.svelte.braces import before_spaces
from fastlex.svelte.directives import (
    dynamic_tag_of,
    is_shorthand,
    lone_interpolation,
    written_name,
)
from fmt.html.comparison import Comparison
from fmt.html.sameness import same_span
from fmt.html.words import Span, skip_blanks
from fmt.svelte.attributes import lists_classes


def same_attributes(c: Comparison, old_element: Node, new_element: Node) -> bool:
    """The attribute `this` may have moved to the front."""
    old_this, new_this = dynamic_tag_of(old_element), dynamic_tag_of(new_element)
    if old_this and not _same_attribute(c, old_this, new_this):
        return False
    new = new_element.opening_element.attributes[0]
    for old in old_element.opening_element.attributes:
        if old is not old_this:
            new = new.next if new is new_this else new
            if not _same_attribute(c, old, new):
                c.place = old.start
                return False
            new = new.next
    return not (new.next if new is new_this else new)


def same_interpolation(old: Node, new: Node) -> bool:
    if old.prefix != new.prefix or bool(old.expression) != bool(new.expression):
        return False
    return same_text(old.name, new.name) or not (old.name or new.name)


def _same_attribute(c: Comparison, old: Node, new: Node) -> bool:
    if not written_name(old):
        if old.kind != new.kind:
            return False
        return same_text(old, new) if old.kind == Kind.HTMLComment else same_interpolation(old, new)
    if not same_text(written_name(old), written_name(new)):
        return False
    if is_shorthand(c.tree, old) or is_shorthand(c.after, new):
        return is_shorthand(c.tree, old) and is_shorthand(c.after, new)
    if bool(lone_interpolation(old)) != bool(lone_interpolation(new)):
        return False
    if not old.value or not new.value:
        return not old.value and not new.value
    return _same_value(c, old.value, new.value, lists_classes(old))


def _same_value(c: Comparison, old: Node, new: Node, is_list: bool) -> bool:
    old_start, new_start, other = old.start, new.start, new.parts[0]
    for part in old.parts:
        before, after = Span(old_start, part.start), Span(new_start, other.start)
        if not other or not _same_characters(c, before, after, is_list):
            return False
        old_start, new_start, other = part.end, other.end, other.next
    before, after = Span(old_start, old.end), Span(new_start, new.end)
    if is_list:
        before = Span(old_start, before_spaces(c.tree, old_start, old.end))
        after = Span(new_start, before_spaces(c.after, new_start, new.end))
    return not other and _same_characters(c, before, after, is_list)


def _same_characters(c: Comparison, old: Span, new: Span, is_list: bool) -> bool:
    """In a list of classes, any run of whitespace is as good as another."""
    if not is_list:
        return same_span(c.tree, old, c.after, new)
    left, right = old.start, new.start
    while left < old.end and right < new.end:
        if is_space(c.tree.byte(left)) and is_space(c.after.byte(right)):
            left, right = skip_blanks(c.tree, left, old.end), skip_blanks(c.after, right, new.end)
        elif c.tree.byte(left) == c.after.byte(right):
            left, right = left + 1, right + 1
        else:
            return False
    return left == old.end and right == new.end
