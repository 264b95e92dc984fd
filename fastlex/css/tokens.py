# compiled
"""The leaves of a stylesheet, and the goals that the scanner reads them with."""

from enum import IntEnum, auto


class Token(IntEnum):
    # As in every language
    End = 0
    Whitespace = auto()
    LineComment = auto()
    BlockComment = auto()
    Invalid = auto()

    FrontMatter = auto()
    AtKeyword = auto()
    Word = auto()  # a name, with whatever is written onto it: `a/b`, `#fff`, `[main-start`
    Number = auto()  # with its sign and its unit
    String = auto()
    Url = auto()  # all of `url(a.png)`
    Bang = auto()
    Class = auto()
    Id = auto()
    Pseudo = auto()

    LeftParen = auto()
    RightParen = auto()
    LeftBracket = auto()
    RightBracket = auto()
    LeftBrace = auto()
    RightBrace = auto()
    Semicolon = auto()
    Comma = auto()
    Colon = auto()
    Plus = auto()
    Minus = auto()
    Star = auto()
    Slash = auto()
    Greater = auto()
    Tilde = auto()
    Piercing = auto()  # >>>
    Column = auto()  # ||
    Ampersand = auto()
    Bar = auto()

    Equals = auto()
    IncludesMatch = auto()  # ~=
    DashMatch = auto()  # |=
    PrefixMatch = auto()  # ^=
    SuffixMatch = auto()  # $=
    SubstringMatch = auto()  # *=


class Goal(IntEnum):
    """Comments are tokens for the first three goals, and trivia for the others."""

    Statement = 0
    Value = auto()
    Operator = auto()  # a value, where `+` is no sign
    FirstValue = auto()
    Punctuation = auto()
    Selector = auto()
    AttributeName = auto()
    AttributeValue = auto()
    Piece = auto()  # a name, a number, a string or any one other byte
