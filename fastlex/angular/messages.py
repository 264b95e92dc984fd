# compiled
"""ICU messages, such as `{count, plural, =0 {none} other {<b>some</b>}}`.

Each case is a block. So is the message while it is open, so that a missing `}` is reported.
"""

from fastlex.angular.scanning import (
    skip_spaces,
    skip_spaces_back,
    skip_with_error,
    take_mark,
    take_span,
)
from fastlex.html.blocks import close_block, open_block
from fastlex.html.elements import ELEMENTS
from fastlex.html.kinds import Kind
from fastlex.html.state import SYNTAX_ERROR, Parser
from fastlex.html.tokens import Token
from fastlex.node import NO_NODE, Field, Node
from fastlex.tree import Tree

NO_MESSAGE = "This `{` starts no message like `{a, plural, =0 {b}}`. For the sign, write `&#123;`"
NO_CASE = "Expected a case of the message, such as `other {a}`, or its `}`"


def is_case(block: Node) -> bool:
    return block.field == Field.cases


def read_message_start(p: Parser, start: int) -> int:
    """Read `{count, plural,` and the head of the first case. Return where the text goes on."""
    first_comma = _next_comma_or_brace(p.tree, start + 1)
    second_comma = _next_comma_or_brace(p.tree, first_comma + 1)
    if p.tree.byte(first_comma) != ord(",") or p.tree.byte(second_comma) != ord(","):
        is_pair = p.tree.byte(first_comma) == ord("}")
        return skip_with_error(p, start, first_comma + 1 if is_pair else start + 1, NO_MESSAGE)
    tag = take_span(p, Kind.HTMLBlockTag, Token.Punctuation, start, start + 1)
    value_start = skip_spaces(p.tree, start + 1, first_comma)
    value_end = skip_spaces_back(p.tree, value_start, first_comma)
    tag.expression = take_span(p, Kind.HTMLSnippet, Token.Snippet, value_start, value_end)
    take_mark(p, first_comma)
    type_start = skip_spaces(p.tree, first_comma + 1, second_comma)
    tag.name = take_span(p, Kind.HTMLName, Token.Keyword, type_start, second_comma)
    take_mark(p, second_comma)
    open_block(p, p.finish(tag))
    return _read_next_case(p)


def read_case_end(p: Parser, case: Node, position: int) -> int:
    """Read the `}` of a case, and then the head of the next case or the end of the message."""
    close_block(p, case, take_span(p, Kind.HTMLBlockTag, Token.Punctuation, position, position + 1))
    return _read_next_case(p)


def _read_next_case(p: Parser) -> int:
    message = p.container
    start = skip_spaces(p.tree, p.previous_end, p.tree.size)
    brace = start
    while brace < p.tree.size and p.tree.byte(brace) not in (ord("{"), ord("}")):
        brace += 1
    if p.tree.byte(brace) == ord("{") and brace > start:
        _open_case(p, message, start, brace)
    elif p.tree.byte(start) == ord("}"):
        closer = take_span(p, Kind.HTMLBlockTag, Token.Punctuation, start, start + 1)
        close_block(p, message, closer)
        message.kind = Kind.HTMLMessage
        message.is_svg = False
    else:
        p.error(start, min(start + 1, p.tree.size), SYNTAX_ERROR, NO_CASE)
        close_block(p, message, NO_NODE)
    return p.previous_end


def _open_case(p: Parser, message: Node, start: int, brace: int) -> None:
    tag = p.start_at(Kind.HTMLBlockTag, start)
    tag.name = take_span(
        p, Kind.HTMLName, Token.Name, start, skip_spaces_back(p.tree, start, brace)
    )
    take_mark(p, brace)
    case = p.start_at(Kind.HTMLBlock, start)
    case.opening_element = p.finish(tag)
    case.is_svg = message.is_svg
    message.cases.append(case)
    p.container = case
    p.enter(ELEMENTS)


def _next_comma_or_brace(tree: Tree, position: int) -> int:
    while position < tree.size and tree.byte(position) not in (ord(","), ord("{"), ord("}")):
        position += 1
    return position
