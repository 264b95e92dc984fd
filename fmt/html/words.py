# compiled
"""Finds the words in a range of the source, and compares two ranges by them."""

from typing import NamedTuple

from fastlex.characters import is_space
from fastlex.tree import Tree
from fmt.layout.doc import Doc, join
from fmt.source import source_text


class Span(NamedTuple):
    start: int
    end: int


def skip_blanks(tree: Tree, position: int, end: int) -> int:
    while position < end and is_space(tree.byte(position)):
        position += 1
    return position


def skip_word(tree: Tree, position: int, end: int) -> int:
    while position < end and not is_space(tree.byte(position)):
        position += 1
    return position


def trimmed(tree: Tree, start: int, end: int) -> Span:
    start = skip_blanks(tree, start, end)
    while end > start and is_space(tree.byte(end - 1)):
        end -= 1
    return Span(start, end)


def is_blank(tree: Tree, start: int, end: int) -> bool:
    return skip_blanks(tree, start, end) == end


def holds(tree: Tree, start: int, end: int, lowercase: str) -> bool:
    """Whether a text starts anywhere in a range, in any letter case."""
    for position in range(start, end):
        if tree.has_text_in_any_case(position, lowercase):
            return True
    return False


def print_words(tree: Tree, start: int, end: int) -> Doc:
    """Print the words of a range on one line, with single spaces between them."""
    words: list[Doc] = []
    start = skip_blanks(tree, start, end)
    while start < end:
        word_end = skip_word(tree, start, end)
        words.append(source_text(tree, start, word_end))
        start = skip_blanks(tree, word_end, end)
    return join(" ", words)
