# compiled
"""The values of declarations, and the preludes of most at-rules."""

from fastlex.css.kinds import Kind
from fastlex.css.names import has_prefix, has_unit, is_named
from fastlex.css.selectors import parse_selector_list
from fastlex.css.state import ROUND, Parser
from fastlex.css.tokens import Goal, Token
from fastlex.node import Node


def parse_value_list(p: Parser) -> Node:
    values = p.start(Kind.ValueList)
    _parse_elements(p, values)
    return p.finish(values)


def _parse_elements(p: Parser, owner: Node) -> None:
    while p.before(Token.RightParen):
        owner.elements.append(_parse_value(p))
        owner.trailing_comma = p.at(Token.Comma)
        if owner.trailing_comma:
            p.next_as(Goal.Value)


def _parse_value(p: Parser) -> Node:
    value = p.start(Kind.Value)
    while not p.at_item_end():
        if p.at(Token.Number) and _is_addition(p, value.last_child):
            p.rescan(Goal.Operator)
        value.parts.append(_parse_part(p))
    return p.finish(value)


def _is_addition(p: Parser, left: Node) -> bool:
    """`$a +1` and `round($a) +1` are a preprocessor's sums, but `auto +1px` is two values."""
    if p.tree.byte(p.token_start) != ord("+"):
        return False
    if left.kind == Kind.Function and not is_named(left, "var env calc min max clamp"):
        return not has_unit(p.start(Kind.Number))
    return has_prefix(left, "$")


def _parse_part(p: Parser) -> Node:
    token = p.token
    if token == Token.Word:
        return _parse_word_or_function(p)
    if token == Token.LeftParen:
        return _parse_arguments(p, p.start(Kind.Parentheses))
    if token == Token.Number:
        return p.take(Kind.Number, Goal.Value)
    if token == Token.String:
        return p.take(Kind.String, Goal.Value)
    if token == Token.Url:
        return p.take(Kind.Url, Goal.Value)
    if token == Token.BlockComment:
        return p.take(Kind.Comment, Goal.Value)
    operator = p.take(Kind.Operator, Goal.Value)
    operator.operator = token
    return operator


def _parse_word_or_function(p: Parser) -> Node:
    word = p.take(Kind.Word, Goal.Value)
    is_called = p.at_call() or (p.in_signature and p.at(Token.LeftParen))
    p.in_signature = False
    if not is_called or (p.in_supports and is_named(word, "not and or")):
        return word
    function = p.tree.new_node(Kind.Function, word.start, word.end)
    word.kind = Kind.Name
    function.name = word
    return _parse_arguments(p, function)


def _parse_arguments(p: Parser, owner: Node) -> Node:
    p.in_signature = False
    p.enter(ROUND)
    if is_named(owner, "selector"):
        p.next_as(Goal.Selector)
        owner.argument = parse_selector_list(p)
    else:
        p.next_as(Goal.Value)
        _parse_elements(p, owner)
    p.leave(ROUND)
    p.next_as(Goal.Value)
    return p.finish(owner)
