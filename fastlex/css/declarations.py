# compiled
"""`property: value !important`, and custom properties."""

from fastlex.css.kinds import Kind
from fastlex.css.names import has_any_of, has_prefix, has_suffix, is_interpolated
from fastlex.css.outline import Outline
from fastlex.css.state import Parser
from fastlex.css.statements import end_prelude, parse_block, skip_statement
from fastlex.css.tokens import Goal, Token
from fastlex.css.values import parse_value_list
from fastlex.cursor import Checkpoint
from fastlex.node import NO_NODE, Node


def is_custom_property(declaration: Node) -> bool:
    return declaration.kind == Kind.Declaration and has_prefix(declaration, "--")


def parse_declaration(p: Parser, outline: Outline) -> Node:
    start: Checkpoint = p.checkpoint()
    declaration = p.start(Kind.Declaration)
    is_word = p.at(Token.Word)
    declaration.property = p.take(Kind.Name, Goal.Punctuation)
    if not is_word or not p.at(Token.Colon) or _is_named_by_hole(p, declaration):
        p.rewind(start)
        _complain_of_property(p, is_word)
        return skip_statement(p, outline)
    if outline.terminator == ord("{"):
        return _finish_with_block(p, declaration)
    if is_custom_property(declaration):
        declaration.value = _try_block(p, outline)
    if not declaration.value:
        _parse_value_and_priority(p, declaration, outline)
    p.rescan(Goal.Punctuation if outline.terminator == ord(";") else Goal.Statement)
    p.eat(Token.Semicolon)
    return p.finish_around(declaration)


def _is_named_by_hole(p: Parser, declaration: Node) -> bool:
    """Whether a property is like `margin-${side}`, for which Prettier leaves the template."""
    return p.has_holes and not has_any_of(declaration, "{") and is_interpolated(declaration)


def _finish_with_block(p: Parser, declaration: Node) -> Node:
    """Parse the rest of a detached ruleset of Less, or of the nested properties of Sass."""
    if p.has_less:
        p.next_as(Goal.Punctuation)
        declaration.value = parse_block(p)
        p.eat(Token.Semicolon)
        return p.finish_around(declaration)
    p.next_as(Goal.FirstValue)
    start = min(p.token_start, p.limit)
    declaration.value = end_prelude(p, parse_value_list(p), start)
    _check_for_missing_semicolon(p, declaration.value)
    declaration.body = parse_block(p)
    return p.finish_around(declaration)


def _complain_of_property(p: Parser, is_word: bool) -> None:
    message = "Expected a property or a selector but found {found}"
    if p.tree.has_text(p.token_start, "//"):
        message = "CSS has no `//` comments. Use `/* */`"
    elif is_word:
        message = "Expected `:` and a value, or a block, after `{text}`"
    p.error(p.token_start, p.token_end, "syntax-error", message)


def _try_block(p: Parser, outline: Outline) -> Node:
    """Parse the block of `--a: { b: c }`. Return no node if the braces hold any other text."""
    if outline.priority or p.tree.byte(outline.code_end - 1) != ord("}"):
        return NO_NODE
    colon: Checkpoint = p.checkpoint()
    limit = p.limit
    p.next_as(Goal.Punctuation)
    if p.at(Token.LeftBrace):
        block = parse_block(p)
        end: Checkpoint = p.checkpoint()
        if block.end == outline.text_end and end.report_count == colon.report_count:
            return block
    p.rewind(colon)
    p.limit = limit
    return NO_NODE


def _parse_value_and_priority(p: Parser, declaration: Node, outline: Outline) -> None:
    if outline.priority >= p.token_end:
        p.limit = outline.priority
    elif outline.terminator != ord(";") and not is_custom_property(declaration):
        p.limit = outline.code_end  # in `a { b: c /* d */ }`, the comment is a statement
    p.next_as(Goal.FirstValue)
    if p.at(Token.End):
        p.rescan(Goal.Value)  # in `--off: /* nothing */`, the comment is the value
    value = parse_value_list(p)
    declaration.value = value
    if not is_custom_property(declaration) and not has_prefix(declaration, "@"):
        _check_for_missing_semicolon(p, value)
    elif not value.elements and is_custom_property(declaration):
        value.start = p.previous_end  # in `--on: ;`, the space is the value
    if p.token:
        p.error(p.token_start, p.token_end, "syntax-error", "This `{text}` closes nothing")
        p.stretch(Token.Invalid, outline.text_end)
        p.next()
    elif p.limit == outline.priority:
        declaration.qualifier = parse_priority(p)


def parse_priority(p: Parser) -> Node:
    p.stretch(Token.Bang, p.token_start + 1)
    priority = p.start(Kind.Priority)
    p.next_as(Goal.Punctuation)
    priority.name = p.leaf(Kind.Name)
    return p.finish(priority)


def _check_for_missing_semicolon(p: Parser, value: Node) -> None:
    depth = 0  # of interpolations
    for element in value.elements:
        for part in element.parts:
            depth += (part.operator == Token.LeftBrace) - (part.operator == Token.RightBrace)
            is_stray = part.operator == Token.Colon and not depth
            if is_stray and not has_suffix(part.previous, "progid"):
                word = part.previous or part
                p.error(word.start, word.end, "syntax-error", "Expected `;` before `{text}`")
                return
