"""What the elements in the scope of a `<style>` block offer for its selectors to match."""

from lint import Node
from lint.js.jsx import (
    ELEMENTS,
    attributes_of,
    has_spread,
    html_tag_of,
    name_of,
    tag_of,
    value_of,
)
from lint.js.literals import property_name, string_value
from lint.js.templates import without_types

ANYTHING = "*"  # among a set of names, for one that is not known until the program runs
SELECTED_BY = {"class": "ClassSelector", "className": "ClassSelector", "id": "IdSelector"}


def scope_of(style: Node) -> Node:
    """The node whose elements a `<style>` block styles.

    A draft block styles its component. A current one styles its siblings and what they hold.
    """
    return style.ancestor("Component", "Tsrx") if style.kind == "Element" else style.parent


def names_in(scope: Node, with_holder: bool) -> dict[str, set[str]]:
    """For each kind of selector, the names that would match. `with_holder` adds the scope's own."""
    names: dict[str, set[str]] = {
        "ClassSelector": set(),
        "IdSelector": set(),
        "TypeSelector": set(),
    }
    holders = [scope] if with_holder and scope.kind in ELEMENTS else []
    for element in (*holders, *scope.descendants(*ELEMENTS)):
        opening = element.opening_element
        is_dynamic = opening.directive or opening.name.kind == "JSXExpressionContainer"
        names["TypeSelector"].add(
            ANYTHING if is_dynamic or tag_of(element) == "Dynamic" else html_tag_of(element).lower()
        )
        for attribute in attributes_of(element):
            if attribute.value.kind == "Style":
                names["ClassSelector"] |= _words_of(attribute.value.expression)
            elif name_of(attribute) in SELECTED_BY:
                names[SELECTED_BY[name_of(attribute)]] |= _words_of(value_of(attribute))
        if has_spread(element):
            names["ClassSelector"].add(ANYTHING)
            names["IdSelector"].add(ANYTHING)
    return names


def _words_of(value: Node) -> set[str]:
    """The classes that a string, a choice, an array or an object of conditions may name."""
    words, pending = set(), [value]
    while pending:
        node = without_types(pending.pop())
        if (text := string_value(node)) is not None:
            words.update(text.split())
        elif node.kind == "ConditionalExpression":
            pending += [node.consequent, node.alternate]
        elif node.kind == "LogicalExpression":
            pending += [node.right] if node.operator == "&&" else [node.left, node.right]
        elif node.kind == "ArrayExpression":
            pending += node.elements
        elif node.kind == "ObjectExpression":
            for member in node.properties:
                words.update((property_name(member) or ANYTHING).split())
        elif node.text not in ("", "false", "null", "undefined"):
            words.add(ANYTHING)
    return words
