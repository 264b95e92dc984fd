# compiled
"""The leaves of a YAML stream."""

from enum import IntEnum, auto


class Token(IntEnum):
    # As in every language
    End = 0
    Whitespace = auto()
    LineComment = auto()
    BlockComment = auto()  # YAML has none
    Invalid = auto()

    Directive = auto()  # `%YAML 1.2`
    DocumentStart = auto()  # `---`
    DocumentEnd = auto()  # `...`

    Dash = auto()
    Question = auto()
    Colon = auto()
    Comma = auto()
    LeftBracket = auto()
    RightBracket = auto()
    LeftBrace = auto()
    RightBrace = auto()

    Anchor = auto()  # `&name`
    Tag = auto()  # `!name`
    Alias = auto()  # `*name`
    Plain = auto()  # this and the next two may span lines
    SingleQuoted = auto()
    DoubleQuoted = auto()
    BlockHeader = auto()  # `|`, `>-`, `|2+`
    BlockLine = auto()  # a line of a block scalar, past its indentation


class Goal(IntEnum):
    """What the parser expects next, where the same bytes could be several tokens."""

    Structure = 0
    FirstLine = auto()  # of a block scalar, whose header may still be followed by a comment
    NextLine = auto()
    NextDocument = auto()  # all up to the next `---` is given up as broken
