# compiled
"""The leaves of a Markdown document."""

from enum import IntEnum, auto


class Token(IntEnum):
    # As in every language
    End = 0
    Whitespace = auto()
    LineComment = auto()  # Markdown has none
    BlockComment = auto()  # nor these: a comment is HTML, and is rendered
    Invalid = auto()

    Marker = auto()  # the punctuation of a construct, such as `>`, `1.`, `**` or `](`
    Text = auto()  # all of a node that has no parts

    # Only ever the operator of a list item
    Unchecked = auto()
    Checked = auto()
