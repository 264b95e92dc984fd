# compiled
"""Where a space and a line break differ to Vue, though not to a browser.

Between two elements, Vue keeps whitespace as one space, unless it holds a line break.
"""

from fastlex.html.elements import name_of, traits_of
from fastlex.html.kinds import Kind
from fastlex.html.traits import Trait
from fastlex.node import Node, byte_of, slice_spells, spells
from fastlex.tree import Tree
from fastlex.vue.blocks import attribute_spelled
from fmt.html.gaps import Gap
from fmt.html.shapes import is_element
from fmt.source import spans_lines

SLOT_SIZE = 6  # `v-slot`


def gap_between(tree: Tree, left: Node, right: Node) -> int:
    if left.kind != Kind.HTMLElement or right.kind != Kind.HTMLElement or left.end == right.start:
        return Gap.Space
    if _continues_condition(right) or _fills_slot(left) or _fills_slot(right):
        return Gap.Space
    if is_element(left, "br") or is_element(right, "br"):  # no space shows at either end of a line
        return Gap.Space
    return Gap.Break if spans_lines(tree, left.end, right.start) else Gap.Unbroken


def has_gap_that_stays(element: Node) -> bool:
    """Whether Vue would keep a line break somewhere in an element.

    It keeps those beside a text, and between an interpolation and its siblings.
    """
    for child in element.children:
        if traits_of(child) & Trait.Preformatted:  # its content stays in any case
            continue
        has_sibling = bool(child.previous or child.next)
        if child.kind == Kind.HTMLText or (child.kind == Kind.HTMLInterpolation and has_sibling):
            return True
        if has_gap_that_stays(child):
            return True
    return False


def _continues_condition(element: Node) -> bool:
    return bool(attribute_spelled(element, "v-else") or attribute_spelled(element, "v-else-if"))


def _fills_slot(element: Node) -> bool:
    """Whether an element is `<template #name>`, whose content is shown somewhere else."""
    if not spells(name_of(element), "template"):
        return False
    for attribute in element.opening_element.attributes:
        name = attribute.name
        if byte_of(name, 0) == ord("#") or slice_spells(name, 0, SLOT_SIZE, "v-slot"):
            return True
    return False
