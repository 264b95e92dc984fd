# compiled
"""The nodes of a stylesheet, each with its fields. See docs/css.md."""

from enum import IntEnum, auto


class Kind(IntEnum):
    # As in every language
    Absent = 0
    Error = auto()
    Comment = auto()

    # Statements
    Stylesheet = auto()  # statements
    FrontMatter = auto()
    Block = auto()  # statements
    Rule = auto()  # prelude, body
    AtRule = auto()  # name, prelude, body
    Declaration = auto()  # property, value, qualifier; body for Sass's nested properties
    MixinCall = auto()  # prelude, qualifier
    Splice = auto()  # name (a template's hole), prelude, body; operator if a `;` ends it
    Name = auto()
    Priority = auto()  # name

    # Selectors
    SelectorList = auto()  # name (of a custom selector), elements
    Selector = auto()  # parts
    TypeSelector = auto()
    UniversalSelector = auto()
    NestingSelector = auto()
    ClassSelector = auto()
    IdSelector = auto()
    AttributeSelector = auto()  # parts (`svg|`), name, operator, value, qualifier, elements (junk)
    PseudoSelector = auto()  # name, argument
    KeyframeSelector = auto()
    Combinator = auto()  # operator

    # Values
    ValueList = auto()  # elements
    Value = auto()  # parts
    Word = auto()
    Number = auto()
    String = auto()
    Url = auto()
    Operator = auto()  # operator
    Function = auto()  # name, elements; argument for `selector()`
    Parentheses = auto()  # elements; among selectors, argument in CSS and parts in the others
