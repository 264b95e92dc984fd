# compiled
"""What is known of an element by its name: the bits that `traits_of` returns."""

from enum import IntEnum


class Trait(IntEnum):
    Void = 1
    Code = 2  # it holds a script or a stylesheet
    Verbatim = 4  # all whitespace in it may show
    Block = 8
    InlineBlock = 16
    Hidden = 32
    List = 64  # it holds items, rows or cells, and no text
    SvgContent = 128  # within an `<svg>`, it holds text or HTML
