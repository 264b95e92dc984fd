"""Where the compiler allows each directive."""

from rules.lwc.shared.template import CONDITIONS, ITERATOR, Element, Template

ROOT_DIRECTIVES = ("lwc:render-mode", "lwc:preserve-comments")
DYNAMIC_TAG = "lwc:component"


def misplacement(template: Template, element: Element, name: str) -> str | None:
    """What is wrong with a directive on an element, apart from its value. None if nothing is."""
    if element is template.root:
        return None  # its attributes are a matter of the markup
    obstacle = _obstacle(template, element, name)
    return obstacle and f"`{name}` {obstacle}"


def _obstacle(template: Template, element: Element, name: str) -> str | None:
    tag = element.tag
    if name in ROOT_DIRECTIVES:
        return "belongs on the root `<template>`"
    if name in CONDITIONS or name.startswith(("if:", "for:", ITERATOR)):
        return _obstacle_to_control(element, name)
    if name in ("lwc:dom", "lwc:inner-html"):
        return _obstacle_to_filling(template, element, name)
    if name == "lwc:slot-data":
        return _obstacle_to_slot_data(template, element)
    if name == "lwc:ref" and tag in ("slot", "template"):
        return f"cannot be on a `<{tag}>`"
    if name == "lwc:ref" and element.is_in_loop:
        return "cannot be in a loop"
    if name == "lwc:slot-bind" and not (tag == "slot" and template.is_light):
        return 'belongs on a `<slot>` under `lwc:render-mode="light"`'
    if name == "lwc:is" and tag != DYNAMIC_TAG:
        return f"belongs on `<{DYNAMIC_TAG}>`"
    if name in ("lwc:dynamic", "lwc:external") and not element.is_custom:
        return "belongs on a custom element"
    if name == "lwc:on" and element.starting("on"):
        return "cannot share an element with other listeners"
    return None


def _obstacle_to_control(element: Element, name: str) -> str | None:
    if element.tag == "slot" and name not in ("for:item", "for:index"):
        return "cannot be on a `<slot>`. Put it on a `<template>` around the slot"
    partner = {"for:each": "for:item", "for:item": "for:each"}.get(name)
    if partner and partner not in element.named:
        return f"needs `{partner}` on the same element"
    if name.startswith(ITERATOR) and "for:each" in element.named:
        return "cannot share an element with `for:each`"
    return None


def _obstacle_to_filling(template: Template, element: Element, name: str) -> str | None:
    is_dynamic = element.tag == DYNAMIC_TAG and name == "lwc:inner-html"
    if element.is_custom or is_dynamic or element.tag in ("slot", "template"):
        return f"cannot be on `<{element.tag}>`"
    if name == "lwc:dom" and template.is_light:
        return "has no use in a template of the light DOM"
    if any(map(template.is_content, element.node.children)):
        return "needs an element with no content"
    return None


def _obstacle_to_slot_data(template: Template, element: Element) -> str | None:
    holder = element.parent
    while holder and holder.is_block:
        holder = holder.parent
    if element.tag != "template" or not (
        holder and (holder.is_custom or holder.tag == DYNAMIC_TAG)
    ):
        return "belongs on a `<template>` right inside a component"
    if element.has_directive:
        return "cannot share an element with a condition or a loop"
    if any(
        each.kind != "HTMLElement" and template.is_content(each) for each in element.node.children
    ):
        return "needs all its text to be inside elements"
    return None
