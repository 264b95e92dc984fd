# compiled
"""The leaves of a Domex expression. A sigil and the name that touches it are one token."""

from enum import IntEnum, auto


class Token(IntEnum):
    # As in every language
    End = 0
    Whitespace = auto()
    LineComment = auto()
    BlockComment = auto()  # Domex has none
    Invalid = auto()

    Word = auto()
    String = auto()
    Key = auto()  # `$`
    Value = auto()  # `%` or `%name`
    Name = auto()  # `@name`
    Class = auto()  # `.name`
    Id = auto()  # `#name`
    Iteration = auto()  # `*` or `*name`
    Selection = auto()  # `~name`
    Test = auto()  # `:name`
    TypeTest = auto()  # `::name`

    Semicolon = auto()
    Pipe = auto()
    Greater = auto()
    Plus = auto()
    Assign = auto()
    LeftParen = auto()
    RightParen = auto()
    LeftBracket = auto()
    RightBracket = auto()


class Goal(IntEnum):
    """What the parser expects next, where the same bytes could be several tokens."""

    Expression = 0
    Attribute = auto()  # a word may hold colons: `xlink:href`
