"""The elements of a Vue template. A `<template>` in it is a fragment, and a `<slot>` a hole."""

from fastlex.view import SyntaxNode as Node
from lint.context import Context
from lint.markup.elements import Child, Element, Hole, Text
from lint.markup.html import HtmlElement
from lint.markup.values import without_entities

SLOT_ATTRIBUTES = ("#", "v-slot")
DYNAMIC_NAMES = (":[", "@[", "v-bind:[", "v-on:[")
BUILT_IN_COMPONENTS = ("component", "suspense", "teleport", "transition")


class VueElement(HtmlElement):
    def __init__(self, node: Node) -> None:
        super().__init__(node)
        name = node.opening_element.name
        is_custom = name.kind == "HTMLComponentName" or "-" in self.tag
        if is_custom or self.tag in BUILT_IN_COMPONENTS or self.has("is"):
            self.is_component, self.tag = True, name.text if is_custom else "component"
        self.has_spread |= any(each.spelling.startswith(DYNAMIC_NAMES) for each in self.attributes)


def read_elements(context: Context) -> list[Element]:
    elements: list[Element] = []
    for block in context.root.children:
        if block.opening_element.name.word == "template" or context.dialect == "vue-page":
            _read(block, elements)
    return elements


def _read(node: Node, elements: list[Element]) -> list[Child]:
    """What a node renders. Each element in it is added to the list too."""
    if node.kind == "HTMLText":
        return [Text(without_entities(node.text))]
    if node.kind != "HTMLElement":
        return [Hole()] if node.kind == "HTMLInterpolation" else []
    name = node.opening_element.name.word
    element = None if name in ("template", "slot") else VueElement(node)
    elements += [element] if element else []
    children = [each for child in node.children for each in _read(child, elements)]
    if not element:
        return [Hole()] if name == "slot" or _fills_slot(node) else children
    for child in children:
        element.append(child)
    return [element]


def _fills_slot(template: Node) -> bool:
    attributes = template.opening_element.attributes
    return any(each.name.word.startswith(SLOT_ATTRIBUTES) for each in attributes)
