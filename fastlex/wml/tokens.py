# compiled
"""The leaves of a WML module. Their order matters: `scanner.SPELLINGS` follows it."""

from enum import IntEnum, auto


class Token(IntEnum):
    # As in every language
    End = 0
    Whitespace = auto()
    LineComment = auto()
    BlockComment = auto()
    Invalid = auto()

    # Literals and text
    String = auto()
    Number = auto()
    Characters = auto()

    # Words. A keyword is special only where the grammar expects it.
    Constructor = auto()  # starts with a capital
    Identifier = auto()
    Alias = auto()
    As = auto()
    Context = auto()
    Contract = auto()
    Else = auto()
    EndFor = auto()
    EndFun = auto()
    EndIf = auto()
    EndPart = auto()
    FalseLiteral = auto()
    For = auto()
    From = auto()
    Fun = auto()
    If = auto()
    Import = auto()
    In = auto()
    Instanceof = auto()
    Let = auto()
    Of = auto()
    Part = auto()
    Then = auto()
    To = auto()
    TrueLiteral = auto()
    Type = auto()
    Use = auto()
    View = auto()
    Where = auto()
    With = auto()

    # Delimiters
    ControlOpen = auto()
    ControlClose = auto()
    InterpolationOpen = auto()
    InterpolationClose = auto()
    ClosingTagOpen = auto()
    SelfClose = auto()
    LeftParen = auto()
    RightParen = auto()
    LeftBracket = auto()
    RightBracket = auto()
    LeftBrace = auto()
    RightBrace = auto()

    # Other punctuation
    Dot = auto()
    Ellipsis = auto()
    Comma = auto()
    Colon = auto()
    Question = auto()
    Arrow = auto()
    At = auto()
    Bang = auto()
    Pipe = auto()

    # Binary operators
    Less = auto()
    Greater = auto()
    LessEqual = auto()
    GreaterEqual = auto()
    Assign = auto()
    Equal = auto()
    NotEqual = auto()
    And = auto()
    Or = auto()
    Coalesce = auto()
    OptionalDot = auto()
    Plus = auto()
    Minus = auto()
    Star = auto()
    Slash = auto()
    Caret = auto()


class Goal(IntEnum):
    """What the parser expects next, where the same bytes could be several tokens."""

    Code = 0  # inside a tag, where comments are trivia
    Statements = auto()  # like `Code`, but a comment is a token
    Children = auto()  # text, a comment, or the start of a tag
