# compiled
"""Blocks and what they hold: rules, at-rules, declarations and comments."""

from fastlex.css.declarations import parse_declaration
from fastlex.css.kinds import Kind
from fastlex.css.less import parse_less_statement
from fastlex.css.names import has_any_of, has_suffix, is_named
from fastlex.css.outline import Outline, outline_statement
from fastlex.css.pieces import parse_splice
from fastlex.css.selectors import parse_custom_selector, parse_scope, parse_selector_list
from fastlex.css.state import CURLY, Parser
from fastlex.css.tokens import Goal, Token
from fastlex.css.values import parse_value_list
from fastlex.node import NO_NODE, Node
from fastlex.tree import TOO_DEEP


def parse_statements(p: Parser, owner: Node) -> None:
    while p.before(Token.RightBrace):
        if p.token in (Token.BlockComment, Token.LineComment):
            owner.statements.append(p.take_comment(Goal.Statement))
        elif not p.eat(Token.Semicolon):
            owner.statements.append(_parse_statement(p))


def parse_block(p: Parser) -> Node:
    block = p.start(Kind.Block)
    p.enter(CURLY)
    p.next()
    parse_statements(p, block)
    p.leave(CURLY)
    if not p.eat(Token.RightBrace):
        p.error(block.start, block.start + 1, "syntax-error", "This `{` is never closed")
    return p.finish_around(block)


def _parse_statement(p: Parser) -> Node:
    outline: Outline = outline_statement(p, p.token_start)
    if outline.problem_start >= 0:
        rule = TOO_DEEP if outline.too_deep else "syntax-error"
        p.error(outline.problem_start, outline.problem_start + 1, rule, outline.problem)
        return skip_statement(p, outline)
    p.limit = outline.text_end
    statement = parse_less_statement(p, outline) if p.has_less else NO_NODE
    if statement:
        return statement
    if p.at(Token.AtKeyword):
        is_hole = p.tree.byte(p.token_start) != ord("@")
        return parse_splice(p, outline) if is_hole else _parse_at_rule(p, outline)
    if outline.terminator != ord("{") or (p.has_sass and _at_nested_properties(p)):
        return parse_declaration(p, outline)
    if p.at(Token.LeftBrace):
        p.error(p.token_start, p.token_end, "syntax-error", "Expected a selector before `{`")
    return _parse_rule(p)


def _at_nested_properties(p: Parser) -> bool:
    """Whether the text is like `font: bold { size: 1em }` or `font:{}`, and not `a:hover {}`."""
    colon = p.colon_after(p.token_end) if p.at(Token.Word) else 0
    if not colon or has_any_of(p.start(Kind.Word), "["):
        return False
    return p.tree.byte(colon + 1) <= ord(" ") or p.tree.byte(colon + 1) == ord("{")


def skip_statement(p: Parser, outline: Outline) -> Node:
    """Pass the rest of a broken head. Its block is parsed, so that errors in there are found."""
    error = p.start(Kind.Error)
    if p.token_start < outline.text_end:
        p.stretch(Token.Invalid, outline.text_end)
        p.next()
    if p.at(Token.LeftBrace):
        error.body = parse_block(p)
    return p.finish_around(error)


def _parse_rule(p: Parser) -> Node:
    rule = p.start(Kind.Rule)
    p.rescan(Goal.Selector)
    rule.prelude = end_prelude(p, parse_selector_list(p), rule.start)
    rule.body = parse_block(p)
    return p.finish_around(rule)


def _parse_at_rule(p: Parser, outline: Outline) -> Node:
    rule = p.start(Kind.AtRule)
    if outline.terminator not in (ord(";"), ord("{")):
        p.limit = outline.code_end  # in `a { @b /* c */ }`, the comment is a statement
    rule.name = p.take(Kind.Name, Goal.Value)
    start = p.token_start
    rule.prelude = end_prelude(p, _parse_prelude(p, rule) if p.token else NO_NODE, start)
    if outline.terminator == ord("{"):
        was_in_keyframes = p.in_keyframes
        p.in_keyframes = has_suffix(rule, "keyframes")
        rule.body = parse_block(p)
        p.in_keyframes = was_in_keyframes
    else:
        p.eat(Token.Semicolon)
    return p.finish_around(rule)


def _parse_prelude(p: Parser, rule: Node) -> Node:
    if is_named(rule, "@extend @nest") or (
        is_named(rule, "@at-root") and not p.at(Token.LeftParen)
    ):
        p.rescan(Goal.Selector)
        return parse_selector_list(p)
    if is_named(rule, "@custom-selector"):
        return parse_custom_selector(p)
    if is_named(rule, "@scope"):
        return parse_scope(p)
    p.in_supports = is_named(rule, "@supports")
    p.in_signature = is_named(rule, "@mixin @include @function") or (
        p.has_sass and p.at_text("not") and is_named(rule, "@if @while @return")
    )
    prelude = parse_value_list(p)
    p.in_supports = p.in_signature = False
    return prelude


def end_prelude(p: Parser, prelude: Node, start: int) -> Node:
    """Finish a prelude, so that it spans the comments at its ends too."""
    if p.token and p.token_start < p.limit:
        p.error(p.token_start, p.token_end, "syntax-error", "This `{text}` closes nothing")
        p.stretch(Token.Invalid, p.limit)
        p.next()
    prelude.start = start
    prelude.end = max(start, p.limit)
    p.rescan(Goal.Punctuation if p.previous_end < p.limit else Goal.Statement)
    return prelude
