# compiled
"""What a reference does with its variable, and which meanings of the name it can see."""

from enum import IntEnum


class Access(IntEnum):
    Read = 1 << 0
    Write = 1 << 1
    Initialize = 1 << 2
    Value = 1 << 3
    Type = 1 << 4
