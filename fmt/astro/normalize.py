# compiled
"""Gives one shape to markup that can be written in two ways, before it is printed or compared."""

from fastlex.astro.children import COMMENT_CLOSER_SIZE, COMMENT_OPENER_SIZE
from fastlex.astro.tags import attribute_named
from fastlex.astro.traits import Trait
from fastlex.js.kinds import Kind
from fastlex.js.tag_names import skip_blanks
from fastlex.node import Node, detach, same_text
from fastlex.tree import Tree
from fmt.astro.shapes import (
    drops_blank_content,
    has_blank_content,
    is_element,
    traits_of_element,
)
from fmt.ignore_comments import spells_directive
from fmt.js.normalize import normalize


def normalize_markup(tree: Tree) -> None:
    if not tree.root.normalized:
        normalize(tree)
        _normalize_within(tree, tree.root, False)


def _normalize_within(tree: Tree, node: Node, is_verbatim: bool) -> None:
    if node.in_markup:
        is_verbatim = is_verbatim or _holds_verbatim_text(node)
        node.is_verbatim = is_verbatim
        _normalize_element(tree, node)
    elif node.kind == Kind.JSXComment:
        _ignore_after(node)
    for child in node.child_nodes:
        _normalize_within(tree, child, is_verbatim and child is not node.opening_element)


def _holds_verbatim_text(element: Node) -> bool:
    traits = traits_of_element(element)
    if traits & (Trait.Verbatim | Trait.Code):
        return traits & Trait.Verbatim != 0
    return bool(element.children) and bool(attribute_named(element.opening_element, "is:raw"))


def _normalize_element(tree: Tree, element: Node) -> None:
    tag = element.opening_element
    for attribute in tag.attributes:
        _normalize_attribute(attribute)
    if tag.start == tag.end and _needs_no_tags(tree, element):
        element.ignored = True
    elif _is_plain_tag(tree, element.closing_element) and _is_empty(element):
        detach(element.children[0])
        detach(element.closing_element)
        tag.self_closing = True


def _is_plain_tag(tree: Tree, closing: Node) -> bool:
    """Whether a closing tag has a name, and no comment that would be lost with it."""
    name = closing.name
    starts_plainly = bool(name) and skip_blanks(tree, closing.start + 2) == name.start
    return starts_plainly and skip_blanks(tree, name.end) == closing.end - 1


def _is_empty(element: Node) -> bool:
    """Whether an element is one that is written `<Name />` when it holds nothing, and does."""
    if element.is_verbatim or not has_blank_content(element):
        return False
    if is_element(element, "slot"):
        return not element.children
    return drops_blank_content(element) and not traits_of_element(element) & Trait.Code


def _needs_no_tags(tree: Tree, fragment: Node) -> bool:
    """Whether a `<>` around siblings would take them from their slots, or make a comment text."""
    for child in fragment.children:
        if attribute_named(child.opening_element, "slot"):
            return True
        if child.previous and skip_blanks(tree, child.previous.end) < child.start:
            return True
    return False


def _normalize_attribute(attribute: Node) -> None:
    """Make `name={name}` a shorthand, and a `{/* comment */}` among attributes just a comment."""
    value = attribute.value.expression
    if attribute.shorthand and value.kind == Kind.JSXEmptyExpression:
        detach(attribute)
    elif value.kind == Kind.Identifier and same_text(attribute.name, value):
        detach(attribute.name)
        attribute.shorthand = True


def _ignore_after(comment: Node) -> None:
    if spells_directive(comment, COMMENT_OPENER_SIZE, comment.length - COMMENT_CLOSER_SIZE, ""):
        child = comment.next
        while child.kind == Kind.JSXText:
            child = child.next
        child.ignored = True
