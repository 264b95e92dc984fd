# compiled
"""Recognises the comments that keep code as written: `prettier-ignore` and `oxfmt-ignore`."""

from fastlex.node import Node, byte_of, slice_spells

PRETTIER_WORD = "prettier-ignore"
PRETTIER_WORD_SIZE = 15
OXFMT_WORD = "oxfmt-ignore"
OXFMT_WORD_SIZE = 12


def is_ignore_comment(comment: Node) -> bool:
    """Whether a comment that starts with `//`, `/*` or `#` holds the directive and nothing else."""
    start = 1 if byte_of(comment, 0) == ord("#") else 2
    return spells_directive(comment, start, comment.length - (2 if comment.is_block else 0), "")


def spells_directive(comment: Node, start: int, end: int, suffix: str) -> bool:
    """Whether a slice of a comment's text is the directive with a suffix, such as `-start`.

    There may be whitespace around it.
    """
    while start < end and byte_of(comment, start) <= ord(" "):
        start += 1
    while start < end and byte_of(comment, end - 1) <= ord(" "):
        end -= 1
    if slice_spells(comment, start, start + PRETTIER_WORD_SIZE, PRETTIER_WORD):
        return slice_spells(comment, start + PRETTIER_WORD_SIZE, end, suffix)
    is_oxfmt = slice_spells(comment, start, start + OXFMT_WORD_SIZE, OXFMT_WORD)
    return is_oxfmt and slice_spells(comment, start + OXFMT_WORD_SIZE, end, suffix)
