# compiled
"""What the name and the value of an attribute say, as in `bind:value|modifier={value}`."""

from enum import IntEnum, auto

from fastlex.characters import is_space
from fastlex.html.kinds import Kind
from fastlex.html.script_extent import word_end
from fastlex.node import NO_NODE, Node, byte_of, same_text, slice_spells, spells
from fastlex.svelte.names import has_name, is_plain_element
from fastlex.svelte.word_lists import is_listed
from fastlex.tree import Tree

LONGEST_PREFIX = 10  # `transition`
KEYWORDS = "class default false for in null this true"  # of those that may also be attributes


class Directive(IntEnum):
    Absent = 0
    Bind = auto()
    Class = auto()
    Style = auto()
    Let = auto()
    Other = auto()  # one whose value cannot be left to its name, such as `on:` or `use:`


def directive_of(attribute: Node) -> int:
    if attribute.kind != Kind.HTMLAttribute:
        return Directive.Absent
    name, colon = attribute.name, _colon_in(attribute.name)
    if not colon:
        return Directive.Absent
    if slice_spells(name, 0, colon, "bind"):
        return Directive.Bind
    if slice_spells(name, 0, colon, "class"):
        return Directive.Class
    if slice_spells(name, 0, colon, "style"):
        return Directive.Style
    if slice_spells(name, 0, colon, "let"):
        return Directive.Let
    if slice_spells(name, 0, colon, "on") or slice_spells(name, 0, colon, "use"):
        return Directive.Other
    if slice_spells(name, 0, colon, "in") or slice_spells(name, 0, colon, "out"):
        return Directive.Other
    if slice_spells(name, 0, colon, "transition") or slice_spells(name, 0, colon, "animate"):
        return Directive.Other
    return Directive.Absent


def _colon_in(name: Node) -> int:
    for index in range(min(name.length, LONGEST_PREFIX + 1)):
        if byte_of(name, index) == ord(":"):
            return index
    return 0


def written_name(attribute: Node) -> Node:
    """The name of an attribute, also that of `{value}`. A spread and a comment have none."""
    if attribute.kind == Kind.HTMLAttribute:
        return attribute.name
    return NO_NODE if attribute.name else attribute.expression


def target_of(tree: Tree, attribute: Node) -> Node:
    """The name of an attribute, without the prefix and the modifiers of a directive."""
    name = written_name(attribute)
    if not directive_of(attribute):
        return name
    start = end = name.start + _colon_in(name) + 1
    while end < name.end and tree.byte(end) != ord("|"):
        end += 1
    return tree.new_node(Kind.HTMLName, start, end)


def attribute_named(element: Node, name: str) -> Node:
    attribute = element.opening_element.attributes[0]
    while attribute and not spells(written_name(attribute), name):
        attribute = attribute.next
    return attribute


def dynamic_tag_of(element: Node) -> Node:
    """The attribute `this`, of the two elements to which it says what they are."""
    if has_name(element, "svelte:element") or has_name(element, "svelte:component"):
        return attribute_named(element, "this")
    return NO_NODE


def lone_interpolation(attribute: Node) -> Node:
    """The interpolation that is an attribute's whole value, if quotes around it mean nothing.

    They do in `class="{names}"`: without them, an array or an object is a list of classes.
    """
    value = attribute.value
    only = value.parts[0]
    if not only or only.start != value.start or only.end != value.end:
        return NO_NODE
    if value.end == attribute.end or not spells(attribute.name, "class"):
        return only
    element = attribute.parent.parent
    return NO_NODE if is_plain_element(element) or has_name(element, "svelte:element") else only


def is_shorthand(tree: Tree, attribute: Node) -> bool:
    """Whether an attribute's value is the variable of its name, be that written out or not."""
    if attribute.kind != Kind.HTMLAttribute:
        return bool(written_name(attribute))
    directive = directive_of(attribute)
    if directive == Directive.Other or not (directive or attribute.value.parts):
        return False
    target = target_of(tree, attribute)
    if not is_variable(tree, target):
        return False
    if not attribute.value:
        return True
    return same_text(target, _unwrapped(tree, lone_interpolation(attribute).expression))


def is_variable(tree: Tree, node: Node) -> bool:
    """Whether a node's text is one word that can name a variable."""
    if node.start == node.end or ord("0") <= byte_of(node, 0) <= ord("9"):
        return False
    return word_end(tree, node.start, node.end) == node.end and not is_listed(node, KEYWORDS)


def _unwrapped(tree: Tree, snippet: Node) -> Node:
    """A snippet without the parentheses at both of its ends."""
    start, end = snippet.start, snippet.end
    while tree.byte(start) == ord("(") and tree.byte(end - 1) == ord(")") and start < end:
        start += 1
        end -= 1
        while is_space(tree.byte(start)):
            start += 1
        while end > start and is_space(tree.byte(end - 1)):
            end -= 1
    return snippet if start == snippet.start else tree.new_node(Kind.HTMLName, start, end)
