# compiled
"""The leaves of a GraphQL document. Commas are white space."""

from enum import IntEnum, auto


class Token(IntEnum):
    # As in every language
    End = 0
    Whitespace = auto()
    LineComment = auto()
    BlockComment = auto()  # GraphQL has none
    Invalid = auto()

    Name = auto()
    Int = auto()
    Float = auto()
    String = auto()
    BlockString = auto()
    Spread = auto()

    LeftBrace = auto()
    RightBrace = auto()
    LeftParen = auto()
    RightParen = auto()
    LeftBracket = auto()
    RightBracket = auto()
    Bang = auto()
    Dollar = auto()
    Ampersand = auto()
    Colon = auto()
    Equals = auto()
    At = auto()
    Pipe = auto()

    # No word is reserved, so these are scanned as names. They are the operators of nodes.
    Query = auto()
    Mutation = auto()
    Subscription = auto()
    Repeatable = auto()
