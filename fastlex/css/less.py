# compiled
"""The statements that Less adds: variables, detached rulesets, and calls of mixins."""

from fastlex.css.declarations import parse_declaration, parse_priority
from fastlex.css.kinds import Kind
from fastlex.css.names import has_any_of, is_identifier
from fastlex.css.outline import Outline
from fastlex.css.selectors import parse_selector_list
from fastlex.css.state import Parser
from fastlex.css.statements import end_prelude
from fastlex.css.tokens import Goal, Token
from fastlex.node import NO_NODE, Node, byte_of


def parse_less_statement(p: Parser, outline: Outline) -> Node:
    """Parse a statement that only Less has. Return no node for one that CSS has too."""
    has_block = outline.terminator == ord("{")
    if p.at(Token.AtKeyword):
        name_end = p.variable_name_end()
        if not name_end or (has_block and p.tree.byte(outline.code_end - 1) != ord(":")):
            return NO_NODE  # `@page :first {}`
        p.stretch(Token.Word, name_end)
        return parse_declaration(p, outline)
    return _parse_call(p, outline) if not has_block and _at_call(p) else NO_NODE


def _at_call(p: Parser) -> bool:
    """Whether the statement is like `.a;`, `#b > .c(1);`, `&:extend(.d);` or `each(@a, {});`."""
    word = p.start(Kind.Word)
    if not p.at(Token.Word):
        return False
    is_selector = byte_of(word, 0) in (ord("."), ord("#"))
    if byte_of(word, 0) == ord("&") or (
        has_any_of(word, "(") and (is_selector or is_identifier(word))
    ):
        return True
    return is_selector and (
        not p.colon_after(p.token_end) or p.tree.has_text(p.token_end, ":extend(")
    )


def _parse_call(p: Parser, outline: Outline) -> Node:
    call = p.start(Kind.MixinCall)
    p.limit = outline.priority or outline.text_end
    p.rescan(Goal.Selector)
    call.prelude = end_prelude(p, parse_selector_list(p), call.start)
    if outline.priority and p.token_start == outline.priority:
        call.qualifier = parse_priority(p)
        p.rescan(Goal.Punctuation if outline.terminator == ord(";") else Goal.Statement)
    p.eat(Token.Semicolon)
    return p.finish_around(call)
