# compiled
"""The blocks of a component: the elements at the top level of its file."""

from fastlex.html.elements import name_of
from fastlex.html.kinds import Kind
from fastlex.node import Node, spells


def is_block(node: Node) -> bool:
    is_outermost = node.parent.kind == Kind.HTMLDocument and node.kind == Kind.HTMLElement
    return is_outermost and not spells(name_of(node), "html")


def is_script_or_style(element: Node) -> bool:
    return spells(name_of(element), "script") or spells(name_of(element), "style")


def is_custom_block(node: Node) -> bool:
    """Whether a block holds text for some other tool, as a template in Pug does too."""
    if not is_block(node) or is_script_or_style(node):
        return False
    if not spells(name_of(node), "template"):
        return True
    language = attribute_spelled(node, "lang").value
    return language.length > 0 and not spells(language, "html")


def attribute_spelled(element: Node, name: str) -> Node:
    attribute = element.opening_element.attributes[0]
    while attribute and not spells(attribute.name, name):
        attribute = attribute.next
    return attribute
