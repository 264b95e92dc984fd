# compiled
"""Decides whether a browser would show two trees alike.

They must have the same elements, attributes, words and merge fields in the same order, and
whitespace in the same places wherever it shows. `fmt.nesting` compares the code inside them.
"""

from fastlex.characters import is_space
from fastlex.entry import entry_point
from fastlex.html.code import holds_inline_code
from fastlex.html.elements import name_of
from fastlex.html.kinds import Kind
from fastlex.html.lookup import same_name
from fastlex.node import Node, same_text
from fastlex.problem import Problem
from fastlex.tree import Tree
from fmt.html.directives import is_ignored
from fmt.html.sameness import Spacing, same_characters, same_fields, same_sources, same_span
from fmt.html.shapes import (
    content_end,
    content_start,
    holds_code,
    is_left_open,
    is_preformatted,
    is_revealing_comment,
    is_single_tag,
    shown_start,
)
from fmt.html.value_lists import ValueList, list_in
from fmt.html.whitespace import (
    Rendering,
    has_space_after,
    has_space_before,
    space_matters_alone,
    space_matters_at_end,
    space_matters_at_start,
    space_matters_between,
)
from fmt.html.words import Span, trimmed


class Comparison(Rendering):
    after: Tree
    keeps_case: bool
    is_template: bool
    place: int  # in the first tree, of what is being compared

    def __init__(self, before: Tree, after: Tree) -> None:
        Rendering.__init__(self, before)
        self.after = after
        self.is_template = before.dialect == "html-template"
        self.keeps_case = self.is_page or before.dialect == "lwc"


@entry_point
def find_difference(before: Tree, after: Tree) -> Problem | None:
    c = Comparison(before, after)
    if _same_documents(c):
        return None
    return Problem(c.place, c.place, "the markup here would change")


def _same_documents(c: Comparison) -> bool:
    root = c.tree.root
    if c.is_template and not root.ignored and not _same_edges(c):
        return False
    return _same_children(c, root, c.after.root)


def _same_edges(c: Comparison) -> bool:
    """What a template makes may be put right beside other text."""
    if is_space(c.tree.byte(0)) != is_space(c.after.byte(0)):
        return False
    return is_space(c.tree.byte(c.tree.size - 1)) == is_space(c.after.byte(c.after.size - 1))


def _same_children(c: Comparison, old: Node, new: Node) -> bool:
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


def _same_spaces_around(c: Comparison, old: Node, new: Node) -> bool:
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
    if is_left_open(old) and is_ignored(c.tree, old):  # it takes in the file's last line break
        written, printed = trimmed(c.tree, old.start, old.end), trimmed(c.after, new.start, new.end)
        return same_span(c.tree, written, c.after, printed)
    if kind == Kind.HTMLElement:
        return _same_tags(c, old, new) and _same_content(c, old, new)
    if kind == Kind.HTMLConditionalComment:
        opening = _same(c, old.opening_element, new.opening_element, Spacing.Anywhere)
        return opening and _same_children(c, old, new)
    if kind == Kind.HTMLText:
        return _same(c, old, new, Spacing.BetweenWords)
    if kind == Kind.HTMLDoctype:
        return _same(c, old, new, Spacing.AnywhereInAnyCase)
    if is_revealing_comment(c.tree, old):
        return _same(c, old, new, Spacing.Anywhere)
    return kind == Kind.HTMLFrontMatter or same_text(old, new)


def _same(c: Comparison, old: Node, new: Node, spacing: int) -> bool:
    return same_characters(c.tree, old, c.after, new, spacing)


def _same_tags(c: Comparison, old: Node, new: Node) -> bool:
    if not _same_name(c, name_of(old), name_of(new)) or is_single_tag(old) != is_single_tag(new):
        return False
    if not _same(c, old.test, new.test, Spacing.Anywhere):
        return False
    other = new.opening_element.attributes[0]
    for attribute in old.opening_element.attributes:
        if not _same_name(c, attribute.name, other.name) or not _same_value(c, attribute, other):
            c.place = attribute.start
            return False
        other = other.next
    return not other


def _same_name(c: Comparison, old: Node, new: Node) -> bool:
    return same_text(old, new) if c.keeps_case else same_name(old, new)


def _same_value(c: Comparison, old: Node, new: Node) -> bool:
    if bool(old.value) != bool(new.value):
        return False
    is_lwc = c.keeps_case and not c.is_page
    if is_lwc and _is_in_bare_braces(c.tree, old) != _is_in_bare_braces(c.after, new):
        return False
    if not old.value or same_text(old.value, new.value) or holds_inline_code(old, c.is_page):
        return True
    sort = list_in(c.tree, old)
    if sort == ValueList.Sources:
        return same_sources(c.tree, old.value, c.after, new.value)
    if sort == ValueList.Permissions:
        return _same(c, old.value, new.value, Spacing.BetweenClauses)
    return _same(c, old.value, new.value, Spacing.BetweenWords if sort else Spacing.Nowhere)


def _is_in_bare_braces(tree: Tree, attribute: Node) -> bool:
    """LWC binds `a={b}`, but not `a="{b}"`."""
    return tree.byte(attribute.value.start) == ord("{") and tree.byte(attribute.end - 1) == ord("}")


def _same_content(c: Comparison, old: Node, new: Node) -> bool:
    if holds_code(old):
        return same_fields(c.tree, old.children[0], c.after, new.children[0])
    if is_preformatted(old, c.is_page):
        return same_span(c.tree, _shown(c, c.tree, old), c.after, _shown(c, c.after, new))
    if old.children or is_single_tag(old) or c.tree.root.ignored or not space_matters_alone(c, old):
        return _same_children(c, old, new)
    had_space = is_space(c.tree.byte(content_start(old)))
    return not new.children and had_space == is_space(c.after.byte(content_start(new)))


def _shown(c: Comparison, tree: Tree, element: Node) -> Span:
    first = element.children[0]
    if not first:
        return Span(0, 0)
    return Span(first.start if c.is_page else shown_start(tree, first), content_end(element))
