# compiled
"""The nodes of a Domex expression, each with its fields. Chains are flat lists."""

from enum import IntEnum, auto


class Kind(IntEnum):
    # As in every language
    Absent = 0
    Error = auto()
    Comment = auto()

    Program = auto()  # expressions: the declarations, then the result
    Group = auto()  # expressions: the same, in parentheses
    Alternatives = auto()  # expressions
    Combination = auto()  # expression, then parts: each applies to all that follows it
    Child = auto()  # expression: the part `> li`
    Sibling = auto()  # expression: the part `+ li`
    Compound = auto()  # expression, then parts: its postfix forms

    # Operands. `String`, `Key` and `Value` are also parts, which append.
    Element = auto()
    Reference = auto()
    String = auto()
    Key = auto()
    Value = auto()

    # The other parts of a compound
    Name = auto()
    Class = auto()
    Id = auto()
    Iteration = auto()
    Selection = auto()
    Test = auto()
    TypeTest = auto()
    AttributeList = auto()  # attributes
    Attribute = auto()  # name, value
    Word = auto()  # an attribute's name, or its bare value
