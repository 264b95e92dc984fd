# compiled
"""Finds where the pieces of a template end, as Angular's own lexer does: by bytes and quotes."""

from fastlex.characters import is_space
from fastlex.html.interpolations import BRACES_SIZE
from fastlex.html.kinds import Kind
from fastlex.html.state import SYNTAX_ERROR, Parser
from fastlex.html.tokens import Token
from fastlex.node import Node, spells
from fastlex.tree import Tree


def skip_spaces(tree: Tree, position: int, end: int) -> int:
    while position < end and is_space(tree.byte(position)):
        position += 1
    return position


def skip_spaces_back(tree: Tree, start: int, position: int) -> int:
    while position > start and is_space(tree.byte(position - 1)):
        position -= 1
    return position


def skip_name(tree: Tree, start: int) -> int:
    """The end of the name of a variable, or its start if there is none."""
    position = start
    while True:
        byte = tree.byte(position)
        is_digit = position > start and ord("0") <= byte <= ord("9")
        if not (is_digit or is_letter(byte) or byte in (ord("_"), ord("$"))):
            return position
        position += 1


def skip_keyword(tree: Tree, start: int, end: int, keyword: str) -> int:
    """Where a range goes on after a keyword and whitespace, or zero if it starts otherwise."""
    word_end = skip_name(tree, start)
    following = skip_spaces(tree, word_end, end)
    if following == word_end or not tree.has_text(start, keyword):
        return 0
    return following if spells(tree.new_node(Kind.HTMLName, start, word_end), keyword) else 0


def is_letter(byte: int) -> bool:
    return ord("a") <= byte <= ord("z") or ord("A") <= byte <= ord("Z")


def is_quote(byte: int) -> bool:
    return byte in (ord("'"), ord('"'), ord("`"))


def step_over_string(tree: Tree, position: int, end: int) -> int:
    """The position after one byte, after an escape, or after a whole string."""
    quote = tree.byte(position)
    if not is_quote(quote):
        return min(position + (2 if quote == ord("\\") else 1), end)
    position += 1
    while position < end and tree.byte(position) != quote:
        position += 2 if tree.byte(position) == ord("\\") else 1
    return min(position + 1, end)


def interpolation_end(tree: Tree, start: int, limit: int) -> int:
    """The end of the `}}` that closes a `{{`, or zero. After `//`, a quote opens no string."""
    position = start + BRACES_SIZE
    is_in_comment = False
    while position + BRACES_SIZE <= limit:
        if tree.has_text(position, "}}"):
            return position + BRACES_SIZE
        is_in_comment = is_in_comment or tree.has_text(position, "//")
        position = position + 1 if is_in_comment else step_over_string(tree, position, limit)
    return 0


def take_span(p: Parser, kind: int, leaf: int, start: int, end: int) -> Node:
    """Consume the whitespace up to `start`, and then one leaf as a node."""
    p.skip_to(Token.Whitespace, start)
    p.skip_to(leaf, end)
    return p.tree.new_node(kind, start, end)


def take_mark(p: Parser, position: int) -> None:
    """Consume the whitespace up to a position, and the byte of punctuation there."""
    p.skip_to(Token.Whitespace, position)
    p.skip_to(Token.Punctuation, position + 1)


def skip_with_error(p: Parser, start: int, end: int, message: str) -> int:
    """Report what starts at a position, and pass over all up to `end`, which is returned."""
    p.error(start, skip_name(p.tree, start + 1), SYNTAX_ERROR, message)
    p.container.children.append(take_span(p, Kind.Error, Token.Invalid, start, end))
    return end
