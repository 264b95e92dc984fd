# compiled
"""Text whose grammar is not ours to know. It is only cut into words, numbers and strings."""

from fastlex.css.kinds import Kind
from fastlex.css.outline import Outline
from fastlex.css.state import Parser
from fastlex.css.statements import end_prelude, parse_block
from fastlex.css.tokens import Goal, Token
from fastlex.node import Node


def parse_mixin_arguments(p: Parser) -> Node:
    """Parse parentheses among selectors: a mixin's arguments or guard, or an interpolated call."""
    parentheses = p.take(Kind.Parentheses, Goal.Piece)
    depth = 1
    while p.token and not (depth == 1 and p.at(Token.RightParen)):
        depth += p.at(Token.LeftParen) - p.at(Token.RightParen)
        parentheses.parts.append(_take_piece(p))
    p.next_as(Goal.Selector)
    return p.finish(parentheses)


def parse_splice(p: Parser, outline: Outline) -> Node:
    """Parse a statement that starts with a hole, which may stand for anything at all."""
    splice = p.start(Kind.Splice)
    splice.name = p.take(Kind.Name, Goal.Value)
    start = p.token_start
    if p.token:
        p.rescan(Goal.Piece)
        rest = p.start(Kind.Value)
        while p.token:
            rest.parts.append(_take_piece(p))
        splice.prelude = end_prelude(p, rest, start)
    else:
        p.rescan(Goal.Statement)
    if outline.terminator == ord("{"):
        splice.body = parse_block(p)
    elif p.eat(Token.Semicolon):
        splice.operator = Token.Semicolon
    return p.finish_around(splice)


def _take_piece(p: Parser) -> Node:
    if p.at(Token.Number):
        return p.take(Kind.Number, Goal.Piece)
    return p.take(Kind.String if p.at(Token.String) else Kind.Word, Goal.Piece)
