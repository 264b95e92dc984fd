# compiled
"""The parts of a component's file that are not markup. It has at most one of each."""

from enum import IntEnum, auto

from fastlex.html.kinds import Kind
from fastlex.node import Node, spells
from fastlex.svelte.directives import attribute_named
from fastlex.svelte.names import has_name


class Section(IntEnum):
    Markup = 0  # any other node
    Options = auto()
    ModuleScript = auto()
    InstanceScript = auto()
    Style = auto()


def section_of(node: Node) -> int:
    if node.kind != Kind.HTMLElement or node.parent.kind != Kind.HTMLDocument:
        return Section.Markup
    if has_name(node, "script"):
        is_module = spells(attribute_named(node, "context").value, "module")
        if is_module or attribute_named(node, "module"):
            return Section.ModuleScript
        return Section.InstanceScript
    if has_name(node, "style"):
        return Section.Style
    return Section.Options if has_name(node, "svelte:options") else Section.Markup


def find_section(document: Node, section: int) -> Node:
    node = document.children[0]
    while node and section_of(node) != section:
        node = node.next
    return node
