# compiled
"""Expressions. WML has no precedence: an operator takes two simple operands."""

from fastlex.node import NO_NODE, Field, Node
from fastlex.wml.kinds import Kind
from fastlex.wml.names import parse_key, parse_word
from fastlex.wml.state import Parser, parse_bracketed
from fastlex.wml.tokens import Token
from fastlex.wml.types import (
    parse_parameter,
    parse_type,
    parse_type_arguments,
    parse_typed_parameter,
)

CHAINED = "WML has no operator precedence: add parentheses on one side of `{text}`"
BARE_NEGATION = "`!` cannot follow an operator: write `({text})`"


def parse_expression(p: Parser) -> Node:
    p.descend()
    if p.at(Token.If):
        return p.ascend(_parse_conditional(p))
    if p.token in (Token.Bang, Token.Ellipsis):
        return p.ascend(_parse_unary(p))
    if _at_function(p):
        return p.ascend(_parse_function(p))
    return p.ascend(_parse_binary(p))


def _parse_conditional(p: Parser) -> Node:
    node = p.start(Kind.Conditional)
    while p.at(Token.If):
        case = p.start(Kind.ConditionalCase)
        p.next()
        case.test = parse_expression(p)
        p.expect(Token.Then)
        case.consequent = parse_expression(p)
        node.cases.append(p.finish(case))
        p.expect(Token.Else)
    node.alternate = parse_expression(p)
    return p.finish(node)


def _parse_unary(p: Parser) -> Node:
    """Parse `!` or `...` with an operand that reaches as far as it can: `!a && b` negates both."""
    node = p.start(Kind.Unary)
    node.operator = p.token
    node.prefix = True
    p.next()
    node.argument = parse_expression(p)
    return p.finish(node)


def _at_function(p: Parser) -> bool:
    if p.at(Token.LeftParen):
        return p.peek() == Token.RightParen or p.peek(2) == Token.Colon
    return p.at(Token.Arrow) or (p.at_word() and p.peek() == Token.Arrow)


def _parse_function(p: Parser) -> Node:
    node = p.start(Kind.Function)
    if p.at(Token.LeftParen):
        node.has_braces = True
        parse_bracketed(p, node, Field.params, parse_typed_parameter)
    elif p.at_word():
        node.params.append(parse_parameter(p))
    p.expect(Token.Arrow)
    node.body = parse_expression(p)
    return p.finish(node)


def _is_operator(token: int) -> bool:
    return token >= Token.Less or token in (Token.As, Token.Instanceof)


def _ends_expression(token: int) -> bool:
    return token in (
        Token.ControlClose,
        Token.InterpolationClose,
        Token.RightParen,
        Token.RightBracket,
        Token.RightBrace,
        Token.Comma,
        Token.Pipe,
        Token.Then,
        Token.Else,
        Token.To,
        Token.With,
    )


def _parse_binary(p: Parser) -> Node:
    left = parse_simple_expression(p)
    operators = 0
    while _is_operator(p.token):
        operators += 1
        if operators == 2:
            p.early_error(p.token_start, p.token_end, "wml-chained-operators", CHAINED)
        node = p.start_at(Kind.Binary, left.start)
        node.operator = p.token
        p.next()
        if p.at(Token.Assign) and node.operator in (Token.Equal, Token.NotEqual):
            p.fail("WML compares with `==` and `!=`, which are strict: remove this `=`")
        if node.operator == Token.Coalesce and _ends_expression(p.token):
            # `title ??`, which older compilers have, asks whether a value is set.
            node.kind = Kind.Unary
            node.argument = left
        else:
            node.left = left
            node.right = parse_type(p) if node.operator == Token.As else _parse_right_operand(p)
        left = p.finish(node)
    if p.at(Token.Question):
        p.fail("WML has no `? :`: write `if a then b else c`")
    return left


def _parse_right_operand(p: Parser) -> Node:
    if not p.at(Token.Bang):
        return parse_simple_expression(p)
    node = parse_expression(p)
    p.complain(node, "wml-chained-operators", BARE_NEGATION)
    return node


def parse_simple_expression(p: Parser) -> Node:
    if p.at(Token.Number):
        return p.leaf(Kind.Number)
    if p.at(Token.Less):
        return _parse_view_construction(p)
    node = _parse_primary(p)
    while p.token in (Token.Dot, Token.LeftParen, Token.LeftBracket):
        type_arguments = _try_type_arguments(p)
        if p.at(Token.LeftParen):
            node = _parse_call(p, node, type_arguments)
        else:
            node = _parse_access(p, node)
    return node


def _parse_view_construction(p: Parser) -> Node:
    node = p.start(Kind.ViewConstruction)
    p.open(Token.Less)
    node.expression = parse_simple_expression(p)
    p.split_greater()
    p.close(Token.Greater)
    return p.finish(node)


def _try_type_arguments(p: Parser) -> Node:
    """Parse the type arguments of `f[A](x)`. Consume nothing at the index of `f[a](x)`."""
    if not p.at(Token.LeftBracket) or p.token_start < p.no_types_before:
        return NO_NODE
    start = p.checkpoint()
    types = parse_type_arguments(p)
    if p.at(Token.LeftParen) and p.checkpoint().report_count == start.report_count:
        return types
    # Trying again at each bracket of `a[B[C[D]]]` would take quadratic time.
    p.no_types_before = p.previous_end
    p.rewind(start)
    return NO_NODE


def _parse_call(p: Parser, callee: Node, type_arguments: Node) -> Node:
    node = p.start_at(Kind.Call, callee.start)
    node.callee = callee
    node.type_arguments = type_arguments
    return parse_bracketed(p, node, Field.arguments, parse_expression)


def _parse_access(p: Parser, owner: Node) -> Node:
    node = p.start_at(Kind.Access, owner.start)
    node.object = owner
    if p.eat(Token.Dot):
        node.property = parse_key(p)
    else:
        node.computed = True
        p.open(Token.LeftBracket)
        node.property = parse_expression(p)
        p.close(Token.RightBracket)
    return p.finish(node)


def _parse_primary(p: Parser) -> Node:
    if p.at(Token.At):
        return _parse_context_value(p)
    if p.at(Token.LeftParen):
        node = p.start(Kind.Parenthesized)
        p.open(Token.LeftParen)
        node.expression = parse_expression(p)
        p.close(Token.RightParen)
        return p.finish(node)
    if p.at_word() and p.token not in (Token.TrueLiteral, Token.FalseLiteral, Token.If):
        return parse_word(p)
    return parse_literal(p, "an expression")


def _parse_context_value(p: Parser) -> Node:
    """Parse `@` and any member after it: `@ title` is `@title`, but `@ as Page` is a cast."""
    node = p.start(Kind.ContextValue)
    p.next()
    continues = _is_operator(p.token) or _ends_expression(p.token)
    if p.at_word() and (p.touches_previous() or not continues):
        node.property = parse_word(p)
    return p.finish(node)


def parse_literal(p: Parser, expectation: str) -> Node:
    if p.at(Token.String):
        return p.leaf(Kind.String)
    if p.at(Token.Number):
        return p.leaf(Kind.Number)
    if p.token in (Token.TrueLiteral, Token.FalseLiteral):
        return p.leaf(Kind.Boolean)
    if p.at(Token.LeftBracket):
        return parse_bracketed(p, p.start(Kind.List), Field.elements, parse_expression)
    if p.at(Token.LeftBrace):
        return parse_bracketed(p, p.start(Kind.Record), Field.properties, _parse_property)
    return p.expected(expectation)


def _parse_property(p: Parser) -> Node:
    node = p.start(Kind.Property)
    node.key = parse_key(p)
    p.expect(Token.Assign)
    node.value = parse_expression(p)
    return p.finish(node)
