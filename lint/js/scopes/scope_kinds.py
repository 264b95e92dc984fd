# compiled
"""The constructs that make a scope. Each is one bit, so that a set of them is an int."""

from enum import IntEnum


class ScopeKind(IntEnum):
    Script = 1 << 0
    Module = 1 << 1
    Function = 1 << 2  # also a static block and the value of a field
    Namespace = 1 << 3
    Block = 1 << 4
    Catch = 1 << 5
    OwnName = 1 << 6  # holds only the name of a function or class expression
    Class = 1 << 7
    Type = 1 << 8
