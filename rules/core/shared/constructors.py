"""Recognizes the constructor of a class that extends another, in a rule's filter."""

from lint.rule import Conditions

DERIVED_CONSTRUCTOR: Conditions = {
    "key.word": ("constructor", '"constructor"', "'constructor'"),
    "value.body.kind": "BlockStatement",
    "static": False,
    "computed": False,
    "parent.parent.super_class.field": "super_class",
}
