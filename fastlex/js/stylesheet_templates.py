# compiled
"""Recognises the templates that hold a stylesheet, where Prettier does."""

from fastlex.js.embedded import is_component_entry, is_member, is_word
from fastlex.js.kinds import Kind
from fastlex.node import Field, Node, byte_of, spells


def holds_stylesheet(template: Node) -> bool:
    parent = template.parent
    if template.field == Field.quasi:
        tag = parent.tag
        return _is_styling_tag(tag.expression if tag.kind == Kind.ParenthesizedExpression else tag)
    if parent.kind == Kind.JSXExpressionContainer:
        return _is_attribute(parent.parent, "css") or _is_styled_jsx(parent.parent)
    entry = parent.parent if parent.kind == Kind.ArrayExpression else parent
    return is_component_entry(entry, "styles")


def _is_styling_tag(tag: Node) -> bool:
    """Whether a tag is `css`, `css.global`, or a styled component, perhaps with `.attrs()`."""
    if is_word(tag, "css") or is_member(tag, "css", "global") or is_member(tag, "css", "resolve"):
        return True
    is_configured = tag.kind == Kind.CallExpression and tag.callee.kind == Kind.MemberExpression
    return _makes_component(tag.callee.object if is_configured else tag)


def _makes_component(node: Node) -> bool:
    """Whether the node is `styled.a`, `styled(A)` or `A.extend`."""
    if node.kind == Kind.CallExpression:
        return is_word(node.callee, "styled")
    if node.kind != Kind.MemberExpression or node.object.kind != Kind.Identifier:
        return False
    is_component = ord("A") <= byte_of(node.object, 0) <= ord("Z")
    return spells(node.object, "styled") or (is_component and is_word(node.property, "extend"))


def _is_attribute(node: Node, name: str) -> bool:
    is_plain = node.kind == Kind.JSXAttribute and node.name.kind == Kind.JSXIdentifier
    return is_plain and spells(node.name, name)


def _is_styled_jsx(element: Node) -> bool:
    """Whether the element is `<style jsx>`."""
    tag = element.opening_element
    if tag.name.kind == Kind.JSXIdentifier and spells(tag.name, "style"):
        for attribute in tag.attributes:
            if _is_attribute(attribute, "jsx"):
                return True
    return False
