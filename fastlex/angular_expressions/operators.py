# compiled
"""Expressions, from the pipe down to the unary operators.

They look like JavaScript's, but `|` is the pipe, `??` binds tighter than `&&`, and there are no
bitwise operators and no `++`.
"""

from fastlex.angular_expressions.operands import parse_call_chain, parse_word
from fastlex.js.kinds import Kind
from fastlex.js.operators import (
    BITWISE_AND,
    BITWISE_OR,
    EXPONENTIAL,
    LOGICAL_AND,
    NOT_AN_OPERATOR,
    SHIFT,
    precedence,
)
from fastlex.js.state import NO_PIPES, Parser
from fastlex.js.tokens import Token
from fastlex.node import Node

COALESCING = LOGICAL_AND + 1
MISPLACED_PIPE = "A pipe cannot stand in an event's handler, in a function or after `track`"
UNARY_BASE = "Add parentheses: `**` cannot follow a unary expression"


def parse_pipes(p: Parser) -> Node:
    """Parse a whole expression, such as `price * count | currency: "EUR" : "code"`."""
    start = p.token_start
    value = parse_conditional(p)
    while p.at(Token.Pipe):
        if p.within(NO_PIPES):
            p.fail(MISPLACED_PIPE)
        pipe = p.start_at(Kind.PipeExpression, start)
        pipe.left = value
        p.next()
        pipe.label = parse_word(p, "the name of a pipe")
        while p.eat(Token.Colon):
            pipe.arguments.append(parse_conditional(p))
        value = p.finish(pipe)
    return value


def parse_conditional(p: Parser) -> Node:
    start = p.token_start
    p.descend()
    test = _parse_binary(p, NOT_AN_OPERATOR)
    if not p.eat(Token.Question):
        return p.ascend(test)
    node = p.start_at(Kind.ConditionalExpression, start)
    node.test = test
    node.consequent = parse_pipes(p)
    p.expect(Token.Colon)
    node.alternate = parse_pipes(p)
    return p.ascend(p.finish(node))


def _parse_binary(p: Parser, weaker: int) -> Node:
    """Take operators for as long as they bind tighter than `weaker`."""
    start = p.token_start
    left = _parse_unary(p)
    while True:
        _split_double_sign(p)
        level = _precedence(p.token)
        if level <= weaker:
            return left
        if level == EXPONENTIAL and left.kind == Kind.UnaryExpression and not left.parenthesized:
            p.refuse(left, UNARY_BASE)
        is_logical = level <= COALESCING
        node = p.start_at(Kind.LogicalExpression if is_logical else Kind.BinaryExpression, start)
        node.operator = p.token
        node.left = left
        p.next()
        p.descend()
        node.right = p.ascend(_parse_binary(p, level - (level == EXPONENTIAL)))
        left = p.finish(node)


def _precedence(token: int) -> int:
    if token == Token.QuestionQuestion:
        return COALESCING
    level = precedence(token)
    return NOT_AN_OPERATOR if level == SHIFT or BITWISE_OR <= level <= BITWISE_AND else level


def _parse_unary(p: Parser) -> Node:
    _split_double_sign(p)
    if p.token not in (Token.Bang, Token.Plus, Token.Minus, Token.Typeof, Token.Void):
        return parse_call_chain(p)
    node = p.start(Kind.UnaryExpression)
    node.operator = p.token
    node.prefix = True
    p.next()
    p.descend()
    node.argument = p.ascend(_parse_unary(p))
    return p.finish(node)


def _split_double_sign(p: Parser) -> None:
    """Read `a--b` as `a - -b`."""
    if p.token in (Token.PlusPlus, Token.MinusMinus):
        p.split_token(Token.Plus if p.at(Token.PlusPlus) else Token.Minus)
