"""One view of an element, whichever markup it is written in. See docs/custom-rules.md."""

from lint.markup.elements import Attribute, Child, Element, Hole, Markup, Text, attribute_name
from lint.markup.rule import MarkupRule
from lint.markup.values import DYNAMIC, UNDEFINED, Value

__all__ = [
    "DYNAMIC",
    "UNDEFINED",
    "Attribute",
    "Child",
    "Element",
    "Hole",
    "Markup",
    "MarkupRule",
    "Text",
    "Value",
    "attribute_name",
]
