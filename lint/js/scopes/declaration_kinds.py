# compiled
"""How a name was declared. Each way is one bit, so that a set of them is an int."""

from enum import IntEnum


class Declared(IntEnum):
    Var = 1 << 0
    Let = 1 << 1
    Const = 1 << 2
    Using = 1 << 3
    Function = 1 << 4
    Class = 1 << 5
    Parameter = 1 << 6
    Catch = 1 << 7
    Import = 1 << 8
    Private = 1 << 9
    Overload = 1 << 10  # a function with no body
    Type = 1 << 11
    Interface = 1 << 12
    Enum = 1 << 13
    EnumMember = 1 << 14
    Namespace = 1 << 15
    TypeParameter = 1 << 16
