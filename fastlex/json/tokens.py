# compiled
"""The leaves of a JSON text."""

from enum import IntEnum, auto


class Token(IntEnum):
    # As in every language
    End = 0
    Whitespace = auto()
    LineComment = auto()
    BlockComment = auto()
    Invalid = auto()

    String = auto()
    Number = auto()  # with its sign
    Template = auto()
    Word = auto()
    SignedWord = auto()  # `-Infinity`, `+NaN`

    LeftBrace = auto()
    RightBrace = auto()
    LeftBracket = auto()
    RightBracket = auto()
    Comma = auto()
    Colon = auto()
