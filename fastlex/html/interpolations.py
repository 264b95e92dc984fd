# compiled
"""Text in which each `{{ expression }}` is a node of its own, between the texts around it."""

from fastlex.characters import is_space
from fastlex.html.elements import drops_first_line_feed
from fastlex.html.kinds import Kind
from fastlex.html.state import Parser
from fastlex.html.tokens import Token
from fastlex.html.traits import Trait
from fastlex.node import Node

BRACES_SIZE = 2


def read_text_with_interpolations(p: Parser) -> None:
    """Read the current `Text` token. `Syntax.interpolation_end` says where each `{{` is closed.

    One may go on past the token, as `{{ a<b }}` does, but not past the end of a `<textarea>`.
    """
    traits = p.syntax.traits_of(p.container)
    keeps_whitespace = traits & Trait.Preformatted != 0
    text_end = p.token_end
    limit = text_end if traits & Trait.PlainText else p.tree.size
    position = p.token_start
    p.skip_to(Token.Whitespace, position)
    while position < text_end:
        end = p.interpolation_end(position, limit) if p.tree.has_text(position, "{{") else 0
        if end:
            read_text_before_interpolation(p, position, keeps_whitespace)
            p.container.children.append(read_interpolation(p, end))
        position = end or position + 1
    read_text(p, text_end, keeps_whitespace)


def read_text_before_interpolation(p: Parser, end: int, keeps_whitespace: bool) -> None:
    is_line_feed = end == p.previous_end + 1 and p.tree.byte(p.previous_end) == ord("\n")
    is_dropped = is_line_feed and not p.container.children and drops_first_line_feed(p.container)
    read_text(p, end, keeps_whitespace and not is_dropped)


def read_text(p: Parser, end: int, keeps_whitespace: bool) -> None:
    """Read all up to a position, if it is still ahead, as a text and the whitespace around it."""
    start, words_end = p.previous_end, end
    while not keeps_whitespace and start < end and is_space(p.tree.byte(start)):
        start += 1
    while not keeps_whitespace and start < words_end and is_space(p.tree.byte(words_end - 1)):
        words_end -= 1
    if start < words_end:
        p.skip_to(Token.Whitespace, start)
        p.offer(Token.Text, words_end)
        p.container.children.append(p.take_characters(Kind.HTMLText))
    if p.previous_end < end:
        p.skip_to(Token.Whitespace, end)


def read_interpolation(p: Parser, end: int) -> Node:
    interpolation = p.tree.new_node(Kind.HTMLInterpolation, p.previous_end, end)
    p.skip_to(Token.Punctuation, p.previous_end + BRACES_SIZE)
    p.offer(Token.Snippet, end - BRACES_SIZE)
    interpolation.expression = p.take_node(Kind.HTMLSnippet)
    p.skip_to(Token.Punctuation, end)
    return interpolation
