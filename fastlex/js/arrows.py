# compiled
"""Arrow functions, which look like other expressions until their `=>`."""

from fastlex.js.expressions import parse_assignment
from fastlex.js.functions import (
    at_function_body,
    enter_function,
    parse_function_body,
    parse_signature,
)
from fastlex.js.kinds import Kind
from fastlex.js.state import (
    ARROW,
    ASYNC,
    CONSEQUENT,
    TYPED_ARROW_IN_CONSEQUENT,
    Parser,
    is_identifier,
)
from fastlex.js.tokens import Token
from fastlex.node import NO_NODE, Node


def try_arrow(p: Parser) -> Node:
    """Parse an arrow function if one starts here. Otherwise consume nothing."""
    if not _might_start_arrow(p) or not p.may_attempt(ARROW):
        return NO_NODE
    if p.within(CONSEQUENT) and not p.may_attempt(TYPED_ARROW_IN_CONSEQUENT):
        return NO_NODE
    start = p.begin_attempt()
    node = _parse_head(p)
    if not p.end_attempt(start, ARROW, p.at(Token.Arrow)):
        return NO_NODE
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
        return p.typescript and (not p.jsx or _at_type_parameters_in_tsx(p))
    return p.at(Token.LeftParen)


def _arrow_might_follow(p: Parser) -> bool:
    """Most names are followed by something else, which a glance at the bytes shows."""
    position = p.token_end + (p.tree.byte(p.token_end) == ord(" "))
    byte = p.tree.byte(position)
    if byte == ord("="):
        return p.tree.byte(position + 1) == ord(">")
    return byte <= ord(" ") or byte == ord("/") or byte > ord("~")


def _at_type_parameters_in_tsx(p: Parser) -> bool:
    """`<T,>`, `<T = U>` or `<T extends U>`: anything else is an element."""
    here = p.checkpoint()
    p.next()
    p.eat(Token.Const)
    found = p.at_identifier()
    p.next()
    if p.eat(Token.Extends):
        found = found and p.token not in (Token.Assign, Token.Greater, Token.Slash)
    else:
        found = found and p.token in (Token.Comma, Token.Assign)
    p.rewind(here)
    return found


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
