# compiled
"""Arrow functions, which look like other expressions until their `=>`."""

from fastlex.js.expressions import parse_assignment
from fastlex.js.functions import (
    at_function_body,
    enter_function,
    parse_function_body,
    parse_signature,
)
from fastlex.js.generic_arrows import at_lone_type_parameter, at_type_parameters_in_tsx
from fastlex.js.kinds import Kind
from fastlex.js.state import (
    ARROW,
    ASYNC,
    CONSEQUENT,
    TYPED_ARROW_IN_CONSEQUENT,
    Parser,
    is_identifier,
)
from fastlex.js.tag_names import is_closed_later
from fastlex.js.tokens import Token
from fastlex.node import NO_NODE, Node

LIKE_TAG = "`{text}` would open an element here: write `<{detail},>`"


def try_arrow(p: Parser) -> Node:
    """Parse an arrow function if one starts here. Otherwise consume nothing."""
    if not _might_start_arrow(p) or not p.may_attempt(ARROW):
        return NO_NODE
    if p.within(CONSEQUENT) and not p.may_attempt(TYPED_ARROW_IN_CONSEQUENT):
        return NO_NODE
    is_like_tag = p.jsx and at_lone_type_parameter(p)
    start = p.begin_attempt()
    node = _parse_head(p)
    is_arrow = p.at(Token.Arrow) and not (is_like_tag and is_closed_later(p.tree, node.start))
    if not p.end_attempt(start, ARROW, is_arrow):
        return NO_NODE
    if is_like_tag and not p.draft:
        generics = node.type_parameters
        p.error(generics.start, generics.end, "syntax-error", LIKE_TAG, generics.params[0])
    if not (node.return_type and p.within(CONSEQUENT)):
        return _parse_body(p, node)
    # In `a ? (b) : c => d`, the colon belongs to the conditional unless another follows.
    p.begin_attempt()
    _parse_body(p, node)
    return node if p.end_attempt(start, TYPED_ARROW_IN_CONSEQUENT, p.at(Token.Colon)) else NO_NODE


def _might_start_arrow(p: Parser) -> bool:
    if p.at(Token.Async):
        following = p.peek_on_line()
        return is_identifier(following) or following in (Token.LeftParen, Token.Less, Token.Arrow)
    if p.at_identifier():
        return _arrow_might_follow(p) and p.peek() == Token.Arrow
    if p.at(Token.Less):
        is_generic = not p.jsx or at_type_parameters_in_tsx(p) or at_lone_type_parameter(p)
        return p.typescript and is_generic
    return p.at(Token.LeftParen)


def _arrow_might_follow(p: Parser) -> bool:
    """Whether `=>` may follow the current name, judging by the next bytes without scanning."""
    position = p.token_end + (p.tree.byte(p.token_end) == ord(" "))
    byte = p.tree.byte(position)
    if byte == ord("="):
        return p.tree.byte(position + 1) == ord(">")
    return byte <= ord(" ") or byte == ord("/") or byte > ord("~")


def _parse_head(p: Parser) -> Node:
    node = p.start(Kind.ArrowFunctionExpression)
    node.is_async = p.at(Token.Async) and p.peek() != Token.Arrow and p.eat(Token.Async)
    if p.at_identifier():
        node.params.append(p.leaf(Kind.Identifier))
        return node
    outer = p.change_context(ASYNC if node.is_async else 0, 0)
    parse_signature(p, node)
    p.context = outer
    return node


def _parse_body(p: Parser, node: Node) -> Node:
    if p.newline_before:
        p.early_error(p.token_start, p.token_end, "syntax-error", "`=>` cannot start a line")
    p.next()
    outer = enter_function(p, node)
    node.body = parse_function_body(p) if at_function_body(p) else parse_assignment(p)
    p.context = outer
    return p.finish(node)
