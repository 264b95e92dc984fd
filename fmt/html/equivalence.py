# compiled
"""Decides whether a browser would show two trees alike.

They must have the same elements, attributes, words and interpolations in the same order, and
whitespace in the same places wherever it shows. `fmt.nesting` compares the code inside them.
"""

from fastlex.characters import is_space
from fastlex.entry import entry_point
from fastlex.html.elements import name_of
from fastlex.html.kinds import Kind
from fastlex.html.lookup import same_name
from fastlex.node import Node, same_text
from fastlex.problem import Problem
from fastlex.tree import Tree
from fmt.html.comparison import Comparison
from fmt.html.directives import is_ignored
from fmt.html.literal import extend_literals, is_literal
from fmt.html.sameness import (
    Spacing,
    same_characters,
    same_gap_before,
    same_parts,
    same_sources,
    same_span,
)
from fmt.html.shapes import (
    content_end,
    content_start,
    holds_code,
    is_attached,
    is_construct,
    is_left_open,
    is_preformatted,
    is_revealing_comment,
    is_single_tag,
    last_gap_end,
    needs_space_after_php,
    shown_start,
    stays_open,
)
from fmt.html.value_lists import ValueList, list_in
from fmt.html.whitespace import (
    has_space_after,
    has_space_before,
    space_matters_alone,
    space_matters_at_end,
    space_matters_at_start,
    space_matters_between,
)
from fmt.html.words import Span, holds, trimmed


@entry_point
def find_difference(before: Tree, after: Tree) -> Problem | None:
    c = Comparison(before, after)
    if c.layout.same_markup(c):
        return None
    return Problem(c.place, c.place, "the markup here would change")


def same_markup(c: Comparison) -> bool:
    extend_literals(c, c.tree.root)
    extend_literals(c.rendering_after, c.after.root)
    return same_children(c, c.tree.root, c.after.root)


def same_children(c: Comparison, old: Node, new: Node) -> bool:
    other = new.children[0]
    for child in old.children:
        c.place = child.start
        if not _same_node(c, child, other):
            return False
        c.place = child.start
        if not c.tree.root.ignored and not _same_spaces_around(c, child, other):
            return False
        other = other.next
    c.place = old.start
    return not other


def _same_line_breaks_around(c: Comparison, old: Node, new: Node) -> bool:
    """Whether each space at an edge of the parent is still a space, and each line break one."""
    is_first = not old.previous and space_matters_at_start(c, old)
    if is_first and has_space_before(c.tree, old) and not same_gap_before(c, old.start, new.start):
        return False
    if old.next or not has_space_after(c.tree, old) or not space_matters_at_end(c, old):
        return True
    return same_gap_before(c, last_gap_end(c.tree, old.parent), last_gap_end(c.after, new.parent))


def _same_gap_between(c: Comparison, old: Node, new: Node) -> bool:
    """The same for the whitespace between a node and the sibling before it."""
    gap = c.layout.fixed_gap_between(c.tree, old.previous, old)
    if gap == c.layout.fixed_gap_between(c.after, new.previous, new):
        return True
    return not (has_space_before(c.tree, old) and space_matters_between(c, old.previous, old))


def _same_spaces_around(c: Comparison, old: Node, new: Node) -> bool:
    if c.layout.reads_line_breaks and not _same_line_breaks_around(c, old, new):
        return False
    if old.previous and not _same_gap_between(c, old, new):
        return False
    needs_space = needs_space_after_php(c.syntax, c.tree, old)
    loses_space = needs_space and not needs_space_after_php(c.syntax, c.after, new)
    if loses_space and space_matters_between(c, old.previous, old):
        return False
    differs_before = has_space_before(c.tree, old) != has_space_before(c.after, new)
    if differs_before and not old.previous and space_matters_at_start(c, old):
        return False
    if has_space_after(c.tree, old) == has_space_after(c.after, new):
        return True
    if old.kind == Kind.HTMLDoctype:  # nothing is rendered yet
        return True
    if old.next:
        return not space_matters_between(c, old, old.next)
    return not space_matters_at_end(c, old)


def _same_node(c: Comparison, old: Node, new: Node) -> bool:
    kind = old.kind
    if kind != new.kind:
        return False
    if old.is_extended or (is_left_open(old) and is_ignored(c.tree, old)):
        # Either may take in the file's last line break.
        written = trimmed(c.tree, old.start, old.end)
        return same_span(c.tree, written, c.after, trimmed(c.after, new.start, new.end))
    if kind == Kind.HTMLElement:
        return _same_tags(c, old, new) and _same_content(c, old, new)
    if kind == Kind.HTMLConditionalComment:
        opening = same_characters(c, old.opening_element, new.opening_element, Spacing.Anywhere)
        return opening and same_children(c, old, new)
    if kind == Kind.HTMLText:
        return same_characters(c, old, new, Spacing.BetweenWords)
    if is_construct(old):
        return c.layout.same_construct(c, old, new)
    if kind == Kind.HTMLDoctype:
        return same_characters(c, old, new, Spacing.AnywhereInAnyCase)
    if is_revealing_comment(c.tree, old):
        return same_characters(c, old, new, Spacing.Anywhere)
    return kind in (Kind.HTMLFrontMatter, Kind.HTMLInterpolation) or same_text(old, new)


def _same_tags(c: Comparison, old: Node, new: Node) -> bool:
    if not _same_name(c, name_of(old), name_of(new)) or is_single_tag(old) != is_single_tag(new):
        return False
    if stays_open(old) and new.closing_element:
        return False
    if not same_characters(c, old.revealer, new.revealer, Spacing.Anywhere):
        return False
    other = new.opening_element.attributes[0]
    for attribute in old.opening_element.attributes:
        if not _same_attribute(c, attribute, other):
            c.place = attribute.start
            return False
        other = other.next
    return not other


def _same_name(c: Comparison, old: Node, new: Node) -> bool:
    if same_text(old, new) or c.syntax.keeps_case:
        return same_text(old, new)
    has_server_tag = holds(c.tree, old.start, old.end, "{") or holds(
        c.tree, old.start, old.end, "<"
    )
    return same_name(old, new) and not has_server_tag


def _same_attribute(c: Comparison, old: Node, new: Node) -> bool:
    if not _same_name(c, old.name, new.name) or bool(old.value) != bool(new.value):
        return False
    if is_attached(c.syntax, old) != is_attached(c.syntax, new):
        return False
    return not old.value or c.layout.same_value(c, old, new)


def same_value(c: Comparison, old: Node, new: Node) -> bool:
    if same_text(old.value, new.value) or c.syntax.value_is_code(old):
        return True
    sort = list_in(c.tree, old)
    if sort == ValueList.Sources:
        return same_sources(c.tree, old.value, c.after, new.value)
    if sort == ValueList.Permissions:
        return same_characters(c, old.value, new.value, Spacing.BetweenClauses)
    return same_characters(
        c, old.value, new.value, Spacing.BetweenWords if sort else Spacing.Nowhere
    )


def _same_content(c: Comparison, old: Node, new: Node) -> bool:
    if is_literal(c, old):
        written = Span(content_start(old), content_end(old))
        return same_span(c.tree, written, c.after, Span(content_start(new), content_end(new)))
    if holds_code(old):
        return same_parts(c, old.children[0], new.children[0])
    if is_preformatted(c.syntax, old):
        return _same_preformatted(c, old, new)
    if old.children or is_single_tag(old) or c.tree.root.ignored or not space_matters_alone(c, old):
        return same_children(c, old, new)
    had_space = is_space(c.tree.byte(content_start(old)))
    if not same_gap_before(c, last_gap_end(c.tree, old), last_gap_end(c.after, new)):
        return False
    return not new.children and had_space == is_space(c.after.byte(content_start(new)))


def _same_preformatted(c: Comparison, old: Node, new: Node) -> bool:
    """Whether two contents have the same bytes, apart from what is inside interpolations."""
    here, there = _shown(c, c.tree, old), _shown(c, c.after, new)
    old_start, new_start = here.start, there.start
    other = _next_interpolation(new.children[0])
    interpolation = _next_interpolation(old.children[0])
    while interpolation and other:
        before = Span(old_start, interpolation.start)
        if not same_span(c.tree, before, c.after, Span(new_start, other.start)):
            return False
        old_start, new_start = interpolation.end, other.end
        interpolation = _next_interpolation(interpolation.next)
        other = _next_interpolation(other.next)
    return same_span(c.tree, Span(old_start, here.end), c.after, Span(new_start, there.end))


def _next_interpolation(node: Node) -> Node:
    while node and node.kind != Kind.HTMLInterpolation:
        node = node.next
    return node


def _shown(c: Comparison, tree: Tree, element: Node) -> Span:
    first = element.children[0]
    if not first:
        return Span(0, 0)
    return Span(first.start if c.syntax.is_xml else shown_start(tree, first), content_end(element))
