# compiled
"""What is known of an element by its name: the bits that `element_traits` returns."""

from enum import IntEnum


class Trait(IntEnum):
    Standard = 1

    # How it is parsed
    Void = 2
    RawText = 4  # its content is code
    PlainText = 8  # its content is text, with no tags
    OptionalEnd = 16
    EndsOthers = 32  # its opening tag may imply the end of an open element

    # How it is shown. With none of the first three, it is inline.
    Block = 64
    InlineBlock = 128
    Hidden = 256
    Preformatted = 512
    TablePart = 1024  # it holds rows or cells
    ListsChildren = 2048  # people expect each child on a line of its own
    OpensLines = 4096  # and its content never on the line of its tags


class Ending(IntEnum):
    """Whether one element's opening tag ends another element."""

    Never = 0
    InBrowsers = 1  # though authors often go on to write the closing tag
    Always = 2
