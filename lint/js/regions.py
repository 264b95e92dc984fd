# compiled
"""What a scope belongs to."""

from enum import IntEnum


class Region(IntEnum):
    Script = 1 << 0
    Module = 1 << 1
    Function = 1 << 2  # also a static block and the value of a field
    Namespace = 1 << 3
    Block = 1 << 4
    Catch = 1 << 5
    OwnName = 1 << 6  # of a function or class expression
    Class = 1 << 7
    Type = 1 << 8
