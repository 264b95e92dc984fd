# compiled
"""The value of a structural directive, as in `*ngFor="let hero of heroes; index as i"`.

It is a list of `TemplateBinding`s, whose `operator` tells them apart:

- `let`, as in `let i = index`, has an `alias` and perhaps a `label`.
- `as`, as in `index as i`, has a `label` and an `alias`.
- `:`, as in `trackBy: byName` or `heroes as all`, has any of `label`, `expression` and `alias`.
"""

from fastlex.angular_expressions.literals import try_string
from fastlex.angular_expressions.operands import parse_word
from fastlex.angular_expressions.operators import parse_pipes
from fastlex.js.kinds import Kind
from fastlex.js.state import Parser
from fastlex.js.tokens import Token
from fastlex.node import Node


def parse_bindings(p: Parser, snippet: Node) -> None:
    """The first binding has no key of its own: the directive's name is its key."""
    if not p.at(Token.Let):
        snippet.children.append(_parse_value(p, p.start(Kind.TemplateBinding)))
    while not p.at(Token.End):
        snippet.children.append(_parse_binding(p))
        _skip_separator(p)


def _parse_binding(p: Parser) -> Node:
    binding = p.start(Kind.TemplateBinding)
    if p.eat(Token.Let):
        binding.operator = Token.Let
        binding.alias = _parse_key(p)
        if p.eat(Token.Assign):
            binding.label = _parse_key(p)
        return _end_binding(p, binding)
    binding.label = _parse_key(p)
    if not p.eat(Token.As):
        return _parse_value(p, binding)
    binding.operator = Token.As
    binding.alias = _parse_key(p)
    return _end_binding(p, binding)


def _parse_value(p: Parser, binding: Node) -> Node:
    binding.operator = Token.Colon
    p.eat(Token.Colon)
    if p.token not in (Token.As, Token.Let, Token.End):
        binding.expression = parse_pipes(p)
    if p.eat(Token.As):
        binding.alias = _parse_key(p)
    return _end_binding(p, binding)


def _end_binding(p: Parser, binding: Node) -> Node:
    p.finish(binding)
    _skip_separator(p)
    return binding


def _skip_separator(p: Parser) -> None:
    if p.token in (Token.Semicolon, Token.Comma):
        p.next()


def _parse_key(p: Parser) -> Node:
    """Parse a string, or words with hyphens between them, as a name without any quotes."""
    string = try_string(p)
    if string:
        return p.tree.new_node(Kind.Identifier, string.start + 1, string.end - 1)
    start = p.token_start
    parse_word(p, "a name")
    while p.eat(Token.Minus):
        parse_word(p, "a name")
    return p.tree.new_node(Kind.Identifier, start, max(start, p.previous_end))
