# compiled
"""Expressions, from the comma down to the unary operators."""

from fastlex.js.arrows import try_arrow
from fastlex.js.calls import parse_left_hand_side
from fastlex.js.jsx_lookalikes import try_type_assertion
from fastlex.js.kinds import Kind
from fastlex.js.loops import note_await
from fastlex.js.operators import (
    COALESCING,
    EXPONENTIAL,
    LOGICAL_AND,
    RELATIONAL,
    is_assignment_operator,
    precedence,
)
from fastlex.js.patterns import check_simple_target, to_pattern
from fastlex.js.state import ASYNC, CONSEQUENT, GENERATOR, NO_IN, Parser, is_word
from fastlex.js.tokens import Token
from fastlex.js.types import close_angle, parse_type
from fastlex.node import Node


def parse_expression(p: Parser) -> Node:
    start = p.token_start
    first = parse_assignment(p)
    if not p.at(Token.Comma):
        return first
    node = p.start_at(Kind.SequenceExpression, start)
    node.expressions.append(first)
    while p.eat(Token.Comma):
        node.expressions.append(parse_assignment(p))
    return p.finish(node)


def parse_assignment(p: Parser) -> Node:
    p.descend()
    return p.ascend(_parse_assignment(p))


def _parse_assignment(p: Parser) -> Node:
    start = p.token_start
    if p.at(Token.Yield) and (p.within(GENERATOR) or _operand_follows(p)):
        return _parse_yield(p)
    arrow = try_arrow(p)
    if arrow:
        return arrow
    left = _parse_binary(p, 0)
    if p.at(Token.Question):
        return _parse_conditional(p, start, left)
    if not is_assignment_operator(p.token):
        return left
    node = p.start_at(Kind.AssignmentExpression, start)
    node.operator = p.token
    node.left = to_pattern(p, left) if p.at(Token.Assign) else check_simple_target(p, left)
    p.next()
    node.right = parse_assignment(p)
    return p.finish(node)


def _operand_follows(p: Parser) -> bool:
    """Whether an operand follows `await` or `yield`, which then cannot be a plain name."""
    token = p.peek_on_line()
    if token in (Token.In, Token.Instanceof, Token.Of, Token.As, Token.Satisfies):
        return False
    return is_word(token) or token in (Token.String, Token.Number, Token.BigInt)


def _parse_yield(p: Parser) -> Node:
    node = p.leaf(Kind.YieldExpression)
    if not p.within(GENERATOR):
        p.complain(node, "yield-outside-generator", "`yield` needs a generator function")
    if not p.newline_before:
        node.delegate = p.eat(Token.Star)
        if node.delegate or starts_expression(p.token):
            node.argument = parse_assignment(p)
    return p.finish(node)


def starts_expression(token: int) -> bool:
    if is_word(token):
        return token not in (Token.In, Token.Instanceof)
    return (
        Token.String <= token <= Token.TemplateHead
        or Token.At <= token <= Token.MinusMinus
        or token in (Token.LeftParen, Token.LeftBracket, Token.LeftBrace, Token.PrivateName)
        or token in (Token.Plus, Token.Minus, Token.Less, Token.Slash, Token.SlashAssign)
    )


def _parse_conditional(p: Parser, start: int, test: Node) -> Node:
    node = p.start_at(Kind.ConditionalExpression, start)
    node.test = test
    p.next()
    outer = p.change_context(CONSEQUENT, NO_IN)
    node.consequent = parse_assignment(p)
    p.context = outer
    p.expect(Token.Colon)
    node.alternate = parse_assignment(p)
    return p.finish(node)


def _parse_binary(p: Parser, weaker: int) -> Node:
    """Take operators for as long as they bind tighter than `weaker`."""
    start = p.token_start
    left = _parse_private_name(p, weaker) if p.at(Token.PrivateName) else parse_unary(p)
    while True:
        if p.token in (Token.As, Token.Satisfies):
            if not p.typescript or p.newline_before or weaker >= RELATIONAL:
                return left
            left = _parse_cast(p, start, left)
            continue
        level = precedence(p.token)
        if level <= weaker or (p.at(Token.In) and p.within(NO_IN)) or p.starts_tsrx_statement():
            return left
        kind = Kind.LogicalExpression if level <= LOGICAL_AND else Kind.BinaryExpression
        node = p.start_at(kind, start)
        node.operator = p.token
        node.left = left
        p.next()
        p.descend()
        node.right = p.ascend(_parse_binary(p, level - (level == EXPONENTIAL)))
        left = p.finish(node)
        if level in (COALESCING, EXPONENTIAL):
            _check_grouping(p, node)


def _parse_private_name(p: Parser, weaker: int) -> Node:
    if p.peek() != Token.In or weaker >= RELATIONAL or p.within(NO_IN):
        return p.expected("an expression")
    return p.leaf(Kind.PrivateIdentifier)


def _parse_cast(p: Parser, start: int, expression: Node) -> Node:
    node = p.start_at(Kind.TSAsExpression if p.at(Token.As) else Kind.TSSatisfiesExpression, start)
    node.expression = expression
    p.next()
    node.type_annotation = parse_type(p)
    return p.finish(node)


def _check_grouping(p: Parser, node: Node) -> None:
    for operand in node.child_nodes:
        if operand.parenthesized:
            continue
        if node.operator == Token.QuestionQuestion:
            if operand.kind == Kind.LogicalExpression and operand.operator != node.operator:
                p.refuse(operand, "Add parentheses: `??` cannot be mixed with `||` or `&&`")
        elif operand.kind in (Kind.UnaryExpression, Kind.AwaitExpression) and operand is node.left:
            p.refuse(operand, "Add parentheses: `**` cannot follow a unary expression")


def parse_unary(p: Parser) -> Node:
    token = p.token
    if token in (
        Token.Bang,
        Token.Tilde,
        Token.Plus,
        Token.Minus,
        Token.Typeof,
        Token.Void,
        Token.Delete,
    ):
        return _parse_prefix(p, Kind.UnaryExpression)
    if token in (Token.PlusPlus, Token.MinusMinus):
        update = _parse_prefix(p, Kind.UpdateExpression)
        check_simple_target(p, update.argument)
        return update
    if token == Token.Await and (p.within(ASYNC) or _operand_follows(p)):
        note_await(p, p.start(Kind.Identifier))
        return _parse_prefix(p, Kind.AwaitExpression)
    if token == Token.Less:
        return (try_type_assertion(p) or _parse_postfix(p)) if p.jsx else parse_type_assertion(p)
    return _parse_postfix(p)


def _parse_operand(p: Parser) -> Node:
    p.descend()
    return p.ascend(parse_unary(p))


def _parse_prefix(p: Parser, kind: int) -> Node:
    node = p.start(kind)
    node.operator = p.token
    node.prefix = True
    p.next()
    node.argument = _parse_operand(p)
    return p.finish(node)


def parse_type_assertion(p: Parser) -> Node:
    node = p.leaf(Kind.TSTypeAssertion)
    node.type_annotation = parse_type(p)
    close_angle(p)
    node.expression = _parse_operand(p)
    return p.finish(node)


def _parse_postfix(p: Parser) -> Node:
    start = p.token_start
    operand = parse_left_hand_side(p)
    if p.token not in (Token.PlusPlus, Token.MinusMinus) or p.newline_before:
        return operand
    node = p.start_at(Kind.UpdateExpression, start)
    node.operator = p.token
    node.argument = check_simple_target(p, operand)
    p.next()
    return p.finish(node)
