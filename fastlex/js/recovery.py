# compiled
"""Picks the parse up again after a syntax error, so that one mistake does not hide the next."""

from fastlex.js.kinds import Kind
from fastlex.js.state import Parser, is_word
from fastlex.js.tokens import Goal, Token
from fastlex.node import NO_NODE, Node


def recover_statement(p: Parser, start: int) -> Node:
    """Skip the rest of a broken statement or member, and return an error node that covers it.

    Brackets may be unbalanced in broken code, so a line that is indented no deeper also ends it.
    """
    if p.open_attempts or not p.resume():
        return NO_NODE
    column = _indentation(p, start)
    braces = _open_braces(p, start)
    if p.token_start == start:
        braces += p.at(Token.LeftBrace)
        _skip_token(p)
    while not p.at(Token.End):
        if p.at(Token.RightBrace):
            if braces <= 0:
                break
        elif (
            p.draft and p.open_element and braces <= 0 and p.tree.has_text(p.token_start, "</")
        ) or (p.newline_before and not _at_closer(p) and _indentation(p, p.token_start) <= column):
            break
        if braces <= 0 and p.eat(Token.Semicolon):
            break
        braces += p.at(Token.LeftBrace) - p.at(Token.RightBrace)
        _skip_token(p)
    return p.finish(p.start_at(Kind.Error, start))


def recover_in_braces(p: Parser, start: int) -> Node:
    """Skip to the `}` that closes a JSX expression container."""
    if p.open_attempts or not p.resume():
        return NO_NODE
    braces = _open_braces(p, start)
    while p.before(Token.RightBrace) or (braces > 0 and p.at(Token.RightBrace)):
        braces += p.at(Token.LeftBrace) - p.at(Token.RightBrace)
        _skip_token(p)
    return p.finish(p.start_at(Kind.Error, min(start, p.previous_end)))


def recover_in_tag(p: Parser, start: int) -> Node:
    """Skip to the `>` or `/>` that ends a tag, unless another tag starts first."""
    if p.open_attempts or not p.resume():
        return NO_NODE
    p.rescan(Goal.Tag)
    braces = _open_braces(p, start)
    while not p.at(Token.End):
        if braces <= 0 and p.token in (Token.Greater, Token.Slash, Token.Less):
            break
        braces += p.at(Token.LeftBrace) - p.at(Token.RightBrace)
        p.next_as(Goal.Tag)
    return p.finish(p.start_at(Kind.Error, min(start, p.previous_end)))


def recover_in_children(p: Parser, start: int) -> Node:
    """Read on as children from the place where a directive broke."""
    if p.open_attempts or not p.resume():
        return NO_NODE
    if p.token_start == start:
        p.next()
    p.rescan(p.children_goal())
    return p.finish(p.start_at(Kind.Error, start))


def _skip_token(p: Parser) -> None:
    """Skip a token, or a whole template, whose `}` closes no brace."""
    templates = 0
    while True:
        templates += p.at(Token.TemplateHead) - p.at(Token.TemplateTail)
        follows_operand = is_word(p.token) or _at_closer(p) or p.at(Token.Less)
        p.next()
        if templates <= 0 or p.at(Token.End):
            break
        if p.at(Token.RightBrace):
            p.rescan(Goal.TemplateRest)
    if p.at(Token.Slash) and not follows_operand and p.tree.byte(p.token_end) != ord(">"):
        p.rescan(Goal.Pattern)


def _at_closer(p: Parser) -> bool:
    return p.token in (Token.RightParen, Token.RightBracket, Token.RightBrace)


def _open_braces(p: Parser, start: int) -> int:
    braces = 0
    for index in range(p.tree.leaf_at(start), p.tree.leaf_count):
        token = p.tree.leaf_kind(index)
        braces += token in (Token.LeftBrace, Token.TemplateHead)
        braces -= token in (Token.RightBrace, Token.TemplateTail)
    return braces


def _indentation(p: Parser, position: int) -> int:
    start = position
    while p.tree.byte(start - 1) in (ord(" "), ord("\t")):
        start -= 1
    return position - start
