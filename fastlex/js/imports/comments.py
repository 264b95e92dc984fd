"""Which comments belong to an import, or to a name between its braces."""

import re

from fastlex.tree import Tree
from fastlex.view import Token, comments_between

# What is about the whole file, and means something only at its top.
ABOUT_THE_FILE = (
    r"\A#!|\A/\*!|<(?:reference|amd-module)\s|(?i:copyright|\blicen[cs]e|SPDX-)"
    r"|@(?:ts-(?:no)?check|jsx|flow|(?:jest|vitest)-environment|(?:no)?(?:format|prettier)|file)"
    r"|\A\W*(?:(?:es|ox)lint|tagsmith)(?:-disable|-env)?\s|\A/\*\s*globals?\s|biome-ignore-all"
)
ABOUT_THE_NEXT_LINE = (
    r"\W*(?:@ts-(?:expect-error|ignore)|\w+-disable-next-line|\$Flow[A-Z]"
    r"|(?:prettier|oxfmt|biome|deno-lint|tagsmith)-ignore(?!-))"
)
IGNORE = rb"(?://|/\*)\s*(?:prettier|oxfmt)-ignore\s*(?:\*/|$)"


def is_about_file(comment: Token) -> bool:
    return bool(re.search(ABOUT_THE_FILE, comment.text))


def is_about_next_line(comment: Token) -> bool:
    return bool(re.match(ABOUT_THE_NEXT_LINE, comment.text))


def governs_next_line(comments: bytes) -> bool:
    """Whether any of some comments is about the next line."""
    return bool(re.search(f"(?m)^{ABOUT_THE_NEXT_LINE}".encode(), comments))


def says_ignore(comments: bytes) -> bool:
    """Whether some comments ask the formatter to keep their statement as it is."""
    return b"-ignore" in comments and bool(re.search(IGNORE, comments, re.MULTILINE))


def comments_ending_line(tree: Tree, start: int, limit: int) -> list[Token]:
    """The comments between two offsets that are on the line of the first."""
    found = []
    for comment in comments_between(tree, start, limit):
        if tree.source.find(b"\n", start, comment.start) >= 0:
            break
        found.append(comment)
        start = comment.end
    return found


def first_attached(source: bytes, comments: list[Token], start: int) -> int:
    """The index from which no blank line parts some comments from the code at `start`."""
    index = len(comments)
    while index and source.count(b"\n", comments[index - 1].end, start) < 2:
        index -= 1
        start = comments[index].start
    return index


def line_break_at(source: bytes, offset: int) -> bytes:
    """A line break in the source's own form, with the indentation of the line at an offset."""
    line_start = source.rfind(b"\n", 0, offset) + 1
    line = source[line_start:offset]
    line_end = source.find(b"\n", max(line_start - 1, 0))
    ending = b"\r\n" if line_end > 0 and source.startswith(b"\r", line_end - 1) else b"\n"
    return ending + line[: len(line) - len(line.lstrip(b" \t"))]
