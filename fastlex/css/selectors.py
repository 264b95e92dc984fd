# compiled
"""Selectors. A complex selector is a flat list of simple selectors and combinators."""

from fastlex.css.kinds import Kind
from fastlex.css.names import has_prefix, is_identifier, is_named
from fastlex.css.pieces import parse_mixin_arguments
from fastlex.css.state import ROUND, Parser
from fastlex.css.tokens import Goal, Token
from fastlex.node import NO_NODE, Node


def parse_selector_list(p: Parser) -> Node:
    return _parse_selectors(p, p.start(Kind.SelectorList))


def parse_custom_selector(p: Parser) -> Node:
    """The prelude of `@custom-selector :--heading h1, h2`."""
    p.rescan(Goal.Selector)
    selectors = p.start(Kind.SelectorList)
    if p.at(Token.Pseudo):
        selectors.name = p.take(Kind.Name, Goal.Selector)
    return _parse_selectors(p, selectors)


def parse_scope(p: Parser) -> Node:
    """The prelude of `@scope (.a) to (.b)`."""
    p.rescan(Goal.Selector)
    scope = p.start(Kind.Value)
    while p.before(Token.RightParen):
        if p.at(Token.LeftParen):
            scope.parts.append(_parse_argument(p, p.start(Kind.Parentheses)))
        else:
            scope.parts.append(p.take(Kind.Word, Goal.Selector))
    return p.finish(scope)


def _parse_selectors(p: Parser, selectors: Node) -> Node:
    while p.before(Token.RightParen):
        selectors.elements.append(_parse_selector(p))
        selectors.trailing_comma = p.at(Token.Comma)
        if selectors.trailing_comma:
            p.next_as(Goal.Selector)
    return p.finish(selectors)


def _parse_selector(p: Parser) -> Node:
    selector = p.start(Kind.Selector)
    while not p.at_item_end():
        last = selector.last_child
        if p.space_before and last and last.kind != Kind.Combinator and not _at_combinator(p):
            descendant = p.tree.new_node(Kind.Combinator, p.previous_end, p.token_start)
            descendant.operator = Token.Whitespace
            selector.parts.append(descendant)
        selector.parts.append(_parse_part(p))
    return p.finish(selector)


def _at_combinator(p: Parser) -> bool:
    return p.token in (Token.Greater, Token.Plus, Token.Tilde, Token.Piercing, Token.Column)


def _parse_part(p: Parser) -> Node:
    if p.at(Token.Pseudo):
        return _parse_pseudo(p)
    if p.at(Token.LeftBracket):
        return _parse_attribute(p)
    if p.at(Token.LeftParen) and p.is_preprocessed:
        return parse_mixin_arguments(p)
    if p.at(Token.LeftParen):
        return _parse_argument(p, p.start(Kind.Parentheses))
    part = p.start(Kind.Combinator)
    if _at_combinator(p):
        part.operator = p.token
    else:
        part.kind = _simple_kind(p, part)
    p.next_as(Goal.Selector)
    return part


def _simple_kind(p: Parser, part: Node) -> int:
    if p.at(Token.Class):
        return Kind.ClassSelector
    if p.at(Token.Id):
        return Kind.IdSelector
    if p.at(Token.Star):
        return Kind.UniversalSelector
    if p.at(Token.Ampersand):
        return Kind.NestingSelector
    if p.at(Token.String):
        return Kind.String
    if p.in_keyframes:
        return Kind.KeyframeSelector
    if p.at(Token.Number):
        return Kind.Number
    return Kind.TypeSelector if is_identifier(part) else Kind.Word


def _parse_pseudo(p: Parser) -> Node:
    pseudo = p.start(Kind.PseudoSelector)
    pseudo.name = p.take(Kind.Name, Goal.Selector)
    if p.at_call():
        _parse_argument(p, pseudo)
        if has_prefix(pseudo, ":nth-") or is_named(pseudo, ":lang :dir :state ::part ::highlight"):
            _mark_keywords(pseudo.argument)
    return p.finish(pseudo)


def _parse_argument(p: Parser, owner: Node) -> Node:
    p.enter(ROUND)
    p.next_as(Goal.Selector)
    owner.argument = parse_selector_list(p)
    p.leave(ROUND)
    p.next_as(Goal.Selector)
    return p.finish(owner)


def _mark_keywords(selectors: Node) -> None:
    """Turn the keywords of an argument into words: in `odd of li`, only `li` is an element."""
    for selector in selectors.elements:
        for part in selector.parts:
            if part.kind == Kind.TypeSelector:
                part.kind = Kind.Word
                if is_named(part, "of"):
                    return


def _parse_attribute(p: Parser) -> Node:
    attribute = p.start(Kind.AttributeSelector)
    p.next_as(Goal.AttributeName)
    _parse_attribute_name(p, attribute)
    if p.token >= Token.Equals:
        attribute.operator = p.token
        p.next_as(Goal.AttributeValue)
        if p.before(Token.RightBracket):
            attribute.value = _parse_attribute_text(p)
        if p.at(Token.Word) and p.token_end - p.token_start == 1:
            attribute.qualifier = _parse_attribute_text(p)
    while p.before(Token.RightBracket):
        attribute.elements.append(_parse_attribute_text(p))
    p.next_as(Goal.Selector)
    return p.finish(attribute)


def _parse_attribute_name(p: Parser, attribute: Node) -> None:
    name = p.take(Kind.Name, Goal.AttributeName) if p.at(Token.Word) else NO_NODE
    if p.at(Token.Bar):
        attribute.parts.append(name)
        attribute.parts.append(p.take(Kind.Word, Goal.AttributeName))
        name = p.take(Kind.Name, Goal.AttributeName) if p.at(Token.Word) else NO_NODE
    attribute.name = name


def _parse_attribute_text(p: Parser) -> Node:
    return p.take(Kind.String if p.at(Token.String) else Kind.Word, Goal.AttributeValue)
