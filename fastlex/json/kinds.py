# compiled
"""The nodes of a JSON text, each with its fields. They have the names of JavaScript's."""

from enum import IntEnum, auto


class Kind(IntEnum):
    # As in every language
    Absent = 0
    Error = auto()
    Comment = auto()

    Program = auto()  # expression
    ObjectExpression = auto()  # properties
    ArrayExpression = auto()  # elements
    Property = auto()  # key, value
    Elision = auto()  # the missing element of `[1, , 2]`
    Run = auto()  # some entries that have no nodes, in an outline

    StringLiteral = auto()
    NumericLiteral = auto()  # with its sign
    TemplateLiteral = auto()
    BooleanLiteral = auto()
    NullLiteral = auto()
    Identifier = auto()  # a key without quotes, `undefined`, or `Infinity` or `NaN` with its sign


# The families above, for code that compares kinds. A new kind belongs among its family.
FIRST_SCALAR = Kind.StringLiteral
