# compiled
"""The leaves of an HTML document, and what the parser can ask the scanner for."""

from enum import IntEnum, auto


class Token(IntEnum):
    # As in every language
    End = 0
    Whitespace = auto()
    LineComment = auto()
    BlockComment = auto()
    Invalid = auto()

    # Between tags
    Text = auto()
    RawText = auto()
    MergeField = auto()
    CharacterData = auto()
    Doctype = auto()
    FrontMatter = auto()
    Marker = auto()  # either end of a conditional comment

    # In tags
    TagOpen = auto()
    ClosingTagOpen = auto()
    TagClose = auto()
    SelfClose = auto()
    Name = auto()
    Equals = auto()
    Quote = auto()
    Value = auto()

    # Within a text or a value
    ServerTag = auto()
    Snippet = auto()

    # Around a snippet
    Punctuation = auto()
    Keyword = auto()


class Goal(IntEnum):
    Content = 0
    Preformatted = auto()  # content in which whitespace is text
    Tag = auto()
    AfterEquals = auto()
