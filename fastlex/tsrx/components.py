# compiled
"""The draft edition's `component`, as a declaration, an expression, an arrow or a method."""

from fastlex.js.functions import enter_function, parse_function_body, parse_signature
from fastlex.js.kinds import Kind
from fastlex.js.primaries import parse_identifier, starts_key
from fastlex.js.state import ASYNC, COMPONENT_HEAD, ISLAND, TEMPLATE, Parser
from fastlex.js.tokens import Token
from fastlex.node import Node

DRAFT_ONLY = "`component` belongs to the draft edition of TSRX: write `function` and `@{ }`"


def at_component(p: Parser, needs_name: bool) -> bool:
    """Whether a component starts here.

    The word is an ordinary name unless a whole signature and then `{` or `=>` follow.
    """
    if not p.tsrx or not p.at_text("component") or not p.may_attempt(COMPONENT_HEAD):
        return False
    start = p.begin_attempt()
    p.next()
    found = False
    if p.at_identifier():
        found = not p.newline_before and p.peek() in (Token.LeftParen, Token.Less)
        found = found and p.token not in (Token.As, Token.Satisfies, Token.Of)
    elif not needs_name and p.token in (Token.LeftParen, Token.Less):
        parse_signature(p, p.start(Kind.Component))
        found = p.at(Token.Arrow) or (p.at(Token.LeftBrace) and not p.newline_before)
    p.open_attempts -= 1
    p.rewind(start)
    if not found and not needs_name:
        p.attempts.record_failure(p.token_start, COMPONENT_HEAD)
    return found


def eat_component_modifier(p: Parser) -> bool:
    """Take the `component` before the name of a method, if it is there."""
    if not p.tsrx or not p.at_text("component") or not starts_key(p.peek_on_line()):
        return False
    _take_keyword(p)
    return True


def _take_keyword(p: Parser) -> None:
    p.saw_draft_syntax = True
    if not p.draft:
        p.fail(DRAFT_ONLY)
    p.next()


def parse_component(p: Parser) -> Node:
    node = p.start(Kind.Component)
    _take_keyword(p)
    if p.at_identifier():
        node.id = parse_identifier(p)
    return parse_component_signature_and_body(p, node)


def parse_component_signature_and_body(p: Parser, node: Node) -> Node:
    """Parse a component from its parameters on. It may `await` without being `async`."""
    outer = enter_function(p, node)
    parse_signature(p, node)
    if not node.id and p.tree.has_text(node.start, "component") and p.eat(Token.Arrow):
        node.operator = Token.Arrow
    p.change_context(TEMPLATE | ASYNC, ISLAND)
    node.body = parse_function_body(p)
    p.context = outer
    return p.finish(node)
