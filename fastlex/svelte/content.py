# compiled
"""What stands between tags: text, braces and comments."""

from fastlex.html.kinds import Kind
from fastlex.html.parser import read_child as read_html_child
from fastlex.html.state import SYNTAX_ERROR, Parser
from fastlex.html.tokens import Token
from fastlex.svelte.block_tags import read_block_tag
from fastlex.svelte.blocks import place_block_tag
from fastlex.svelte.braces import (
    after_spaces,
    before_spaces,
    closing_brace,
    skip_spaces,
    take_up_to,
)
from fastlex.svelte.elements import close_element, open_element
from fastlex.svelte.interpolations import read_expression, read_tag, starts_block_tag
from fastlex.svelte.names import FIRST_NON_ASCII

EXPECTED_NAME = "Expected the name of an element after `<`. Write `&lt;` for the character"


def read_child(p: Parser) -> None:
    if p.at(Token.TagOpen):
        open_element(p)
    elif p.at(Token.ClosingTagOpen):
        close_element(p)
    elif p.at(Token.Text):
        p.skip_to(Token.Whitespace, p.token_start)
        _read_run(p, p.token_end)
    elif p.at(Token.Doctype) or p.at(Token.Invalid):
        read_html_child(p)
    else:
        if not p.tree.has_text(p.token_start, "<!--"):
            p.error(p.token_start, p.token_start + 1, SYNTAX_ERROR, EXPECTED_NAME)
        p.container.children.append(p.take_node(Kind.HTMLComment))


def read_plain_text(p: Parser, end: int) -> None:
    """Read the content of a `<textarea>`, which has expressions but no tags or blocks."""
    while p.previous_end < end:
        _read_text(p, p.next_opener(p.previous_end, end))
        if p.previous_end < end:
            braces = read_expression(p, closing_brace(p.tree, p.previous_end, end))
            p.container.children.append(braces)


def _read_run(p: Parser, end: int) -> None:
    """Read what HTML takes for one text."""
    while p.previous_end < end and p.container and not p.gave_up:
        position = p.previous_end
        while position < end and p.tree.byte(position) not in (ord("{"), ord("<")):
            position += 1
        _read_text(p, position)
        if position < end and p.tree.byte(position) == ord("{"):
            _read_braces(p, closing_brace(p.tree, position, p.tree.size))
        elif position < end and p.tree.byte(position + 1) >= FIRST_NON_ASCII:  # as in `<Éditeur>`
            p.offer(Token.TagOpen, position + 1)
            open_element(p)
        elif position < end:
            p.error(position, position + 1, SYNTAX_ERROR, EXPECTED_NAME)
            p.container.children.append(take_up_to(p, Kind.Error, Token.Invalid, position + 1))


def _read_text(p: Parser, end: int) -> None:
    """Read all up to a position. A text is without the whitespace around it, also in `<pre>`."""
    skip_spaces(p, end)
    if p.previous_end < end:
        words_end = before_spaces(p.tree, p.previous_end, end)
        p.container.children.append(take_up_to(p, Kind.HTMLText, Token.Text, words_end))
        skip_spaces(p, end)


def _read_braces(p: Parser, end: int) -> None:
    if starts_block_tag(p.tree, after_spaces(p.tree, p.previous_end + 1, end)):
        place_block_tag(p, read_block_tag(p, end))
    else:
        p.container.children.append(read_tag(p, end))
