# compiled
"""The values of declarations, and the preludes of most at-rules."""

from fastlex.css.kinds import Kind
from fastlex.css.names import has_any_of, has_prefix, has_unit, is_named
from fastlex.css.selectors import parse_selector_list
from fastlex.css.state import ROUND, Parser
from fastlex.css.tokens import Goal, Token
from fastlex.node import Node, byte_of


def parse_value_list(p: Parser) -> Node:
    values = p.start(Kind.ValueList)
    _parse_elements(p, values)
    return p.finish(values)


def _parse_elements(p: Parser, owner: Node) -> None:
    while p.before(Token.RightParen):
        value = _parse_value(p)
        owner.elements.append(value)
        value.dangling = p.is_preprocessed and not p.at(Token.Comma) and not first_code(value)
        if not value.dangling:
            owner.trailing_comma = p.at(Token.Comma)
        if p.at(Token.Comma):
            p.next_as(Goal.Value)


def first_code(value: Node) -> Node:
    """The first part of a value that is no comment."""
    part = value.first_child
    while part.kind == Kind.Comment:
        part = part.next
    return part


def _parse_value(p: Parser) -> Node:
    value = p.start(Kind.Value)
    while not p.at_item_end():
        if p.at(Token.Number) and _is_addition(p, value.last_child):
            p.rescan(Goal.Operator)
        part = _parse_part(p)
        value.parts.append(part)
        if part.operator == Token.Minus and p.is_preprocessed:
            part.prefix = not part.previous or is_arithmetic(part.previous)
    return p.finish(value)


def is_arithmetic(part: Node) -> bool:
    return part.operator in (Token.Plus, Token.Minus, Token.Star, Token.Slash)


def _is_addition(p: Parser, left: Node) -> bool:
    """Tell a sum from a sign.

    `$a +1` and `round($a) +1` are a preprocessor's sums, but `auto +1px` is two values.
    """
    if p.tree.byte(p.token_start) != ord("+"):
        return False
    is_computed = left.kind == Kind.Function and not is_named(left, "var env calc min max clamp")
    if is_computed or has_prefix(left, "@"):
        return not has_unit(p.start(Kind.Number))
    return has_prefix(left, "$") or (
        p.has_sass and left.kind == Kind.Word and has_any_of(left, "$")
    )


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
    if token in (Token.BlockComment, Token.LineComment):
        return p.take_comment(Goal.Value)
    operator = p.take(Kind.Operator, Goal.Value)
    operator.operator = token
    return operator


def _parse_word_or_function(p: Parser) -> Node:
    word = p.take(Kind.Word, Goal.Value)
    is_called = p.at_call() or (p.in_signature and p.at(Token.LeftParen))
    p.in_signature = False
    if not is_called or (p.in_supports and is_named(word, "not and or")):
        return word
    if has_prefix(word, "@") and ends_in_operator(word):
        return word
    function = p.tree.new_node(Kind.Function, word.start, word.end)
    word.kind = Kind.Name
    function.name = word
    return _parse_arguments(p, function)


def ends_in_operator(word: Node) -> bool:
    """Whether a word ends in an operator, as `@width*` does."""
    last = byte_of(word, word.length - 1)
    is_sum_or_product = last in (ord("+"), ord("-"), ord("*"), ord("/"))
    return is_sum_or_product or last in (ord("<"), ord("="), ord(">"), ord("%"))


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
