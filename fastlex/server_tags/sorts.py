# compiled
"""Tells one sort of server tag from another."""

from fastlex.html.kinds import Kind
from fastlex.node import spells
from fastlex.server_tags.delimiters import (
    DELIMITER_SIZE,
    after_blanks,
    content_start,
    is_quote,
    opens_tag,
    search_closer,
    word_end,
)
from fastlex.tree import Tree


def has_statements(tree: Tree) -> bool:
    """Whether any tag may choose, repeat or include markup, and not only print a value."""
    for position in range(tree.size):
        is_statement = opens_tag(tree, position) and _is_statement(tree, position)
        if is_statement and search_closer(tree, position, tree.size, False) > 0:
            return True
    return False


def _is_statement(tree: Tree, start: int) -> bool:
    if not tree.has_text(start, "{{"):
        return not tree.has_text(start, "{#")
    position = content_start(tree, start)
    if tree.byte(position) in (ord("#"), ord("^"), ord(">")):  # Handlebars and Mustache
        return True
    word = tree.new_node(Kind.HTMLName, position, word_end(tree, position))
    if spells(word, "end") or spells(word, "else"):  # Go
        return True
    includes = spells(word, "template") or spells(word, "partial") or spells(word, "partialCached")
    return includes and is_quote(tree.byte(after_blanks(tree, word.end)))


def may_be_refilled(tree: Tree, start: int, end: int) -> bool:
    """Whether a tag is a `{{ }}` whose whitespace is as free as that of text.

    One that spans lines is not Django's, which allows no line break. It must also have no string
    and nothing that may start a comment to the end of a line.
    """
    if not tree.has_text(start, "{{") or tree.has_text(start, "{{{{"):
        return False
    spans_lines = False
    for position in range(start + DELIMITER_SIZE, end):
        byte = tree.byte(position)
        if is_quote(byte) or byte == ord("#") or tree.has_text(position, "//"):
            return False
        spans_lines = spans_lines or byte == ord("\n")
    return spans_lines


def is_object_literal(tree: Tree, start: int) -> bool:
    """Whether the `{{` in a script is that of JSX's `a={{ b: 1 }}` or `a={{ ...b }}`."""
    if not tree.has_text(start - 1, "={{"):
        return False
    key = after_blanks(tree, start + DELIMITER_SIZE)
    return tree.has_text(key, "...") or tree.byte(word_end(tree, key)) in (ord(":"), ord(","))
