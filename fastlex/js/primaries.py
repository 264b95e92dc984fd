# compiled
"""Operands: names, literals, templates, arrays, objects and parentheses."""

from fastlex.js.calls import parse_import_expression, parse_new
from fastlex.js.classes import parse_class, parse_decorators
from fastlex.js.expressions import parse_assignment, parse_expression
from fastlex.js.functions import parse_function, parse_method
from fastlex.js.hooks import before_property, eat_dialect_modifier, try_dialect_expression
from fastlex.js.jsx import parse_jsx
from fastlex.js.kinds import Kind
from fastlex.js.patterns import at_lazy_pattern, parse_default, parse_lazy_pattern
from fastlex.js.state import CLEARED_BY_BRACKETS, CURLY, Parser, is_identifier, is_word
from fastlex.js.statements import at_async_function
from fastlex.js.tokens import Goal, Token
from fastlex.js.types import parse_type
from fastlex.node import Node
from fastlex.tree import Tree


def parse_primary(p: Parser) -> Node:
    own = try_dialect_expression(p)
    if own:
        return own
    token = p.token
    if is_identifier(token) and not at_async_function(p):
        return p.leaf(Kind.Identifier)
    if literal_kind(token):
        return p.leaf(literal_kind(token))
    if token == Token.This:
        return p.leaf(Kind.ThisExpression)
    if token == Token.LeftParen:
        return _parse_parenthesized(p)
    if token == Token.LeftBracket:
        return _parse_array(p)
    if token == Token.LeftBrace:
        return parse_object(p)
    if token in (Token.Template, Token.TemplateHead):
        return parse_template(p, Kind.TemplateLiteral)
    if token in (Token.Function, Token.Async):
        return parse_function(p, Kind.FunctionExpression)
    if token == Token.New:
        return parse_new(p)
    if token == Token.Less and p.jsx:
        return parse_jsx(p)
    if at_lazy_pattern(p):
        return parse_lazy_pattern(p, False)
    if token in (Token.Class, Token.At):
        p.descend()
        return p.ascend(parse_class(p, parse_decorators(p, p.start(Kind.ClassExpression))))
    if token == Token.Super:
        return p.leaf(Kind.Super)
    if token == Token.Import:
        return parse_import_expression(p)
    if token in (Token.Slash, Token.SlashAssign):
        p.rescan(Goal.Pattern)
        if p.at(Token.RegExp):
            return p.leaf(Kind.RegExpLiteral)
    return p.expected("an expression")


def literal_kind(token: int) -> int:
    if token == Token.String:
        return Kind.StringLiteral
    if token == Token.Number:
        return Kind.NumericLiteral
    if token == Token.BigInt:
        return Kind.BigIntLiteral
    if token in (Token.TrueLiteral, Token.FalseLiteral):
        return Kind.BooleanLiteral
    return Kind.NullLiteral if token == Token.NullLiteral else Kind.Absent


def parse_identifier(p: Parser) -> Node:
    if is_word(p.token) and not p.at_identifier():
        p.fail("{found} is a reserved word, and cannot be used as a name")
    return p.leaf(Kind.Identifier) if p.at_identifier() else p.expected("a name")


def parse_name(p: Parser) -> Node:
    """Parse any word as a name, keywords too, as after a dot."""
    return p.leaf(Kind.Identifier) if is_word(p.token) else p.expected("a name")


def parse_string(p: Parser) -> Node:
    return p.leaf(Kind.StringLiteral) if p.at(Token.String) else p.expected("a string")


def _parse_parenthesized(p: Parser) -> Node:
    """Parse an expression in parentheses. They get a node of their own only after a JSDoc cast."""
    start = p.token_start
    is_cast = not p.typescript and _follows_jsdoc_cast(p)
    outer = p.open(Token.LeftParen)
    expression = parse_expression(p)
    p.close(Token.RightParen, outer)
    if not is_cast:
        expression.parenthesized = True
        return expression
    node = p.start_at(Kind.ParenthesizedExpression, start)
    node.expression = expression
    return p.finish(node)


def _follows_jsdoc_cast(p: Parser) -> bool:
    index = p.tree.leaf_count - 1
    index -= p.tree.leaf_kind(index) == Token.Whitespace
    is_comment = p.tree.leaf_kind(index) == Token.BlockComment
    return is_comment and is_jsdoc_cast(p.tree, p.tree.leaf_start(index), p.tree.leaf_end(index))


def is_jsdoc_cast(tree: Tree, start: int, end: int) -> bool:
    """Whether a comment is `/** @type {T} */`, or the same with `@satisfies`."""
    if not tree.has_text(start, "/**"):
        return False
    for position in range(start, end):
        if tree.byte(position) != ord("@"):
            continue
        if _is_tag(tree, position, "@type", 5) or _is_tag(tree, position, "@satisfies", 10):
            return True
    return False


def _is_tag(tree: Tree, position: int, tag: str, length: int) -> bool:
    following = tree.byte(position + length) | ord(" ")
    return tree.has_text(position, tag) and not ord("a") <= following <= ord("z")


def parse_template(p: Parser, kind: int) -> Node:
    """Parse a template. Its parts are the texts, with their delimiters, and the substitutions."""
    node = p.start(kind)
    outer = p.change_context(0, CLEARED_BY_BRACKETS)
    p.enter(CURLY)
    while p.token in (Token.TemplateHead, Token.TemplateMiddle):
        node.parts.append(p.leaf(Kind.TemplateElement))
        node.parts.append(parse_expression(p) if kind == Kind.TemplateLiteral else parse_type(p))
        if not p.at(Token.RightBrace):
            p.expected("`}`")
        p.rescan(Goal.TemplateRest)
    p.leave(CURLY)
    p.context = outer
    if p.token not in (Token.Template, Token.TemplateTail):
        return p.expected("the rest of the template")
    node.parts.append(p.leaf(Kind.TemplateElement))
    return p.finish(node)


def parse_spreadable(p: Parser) -> Node:
    """Parse an expression that may have `...` before it."""
    if not p.at(Token.Ellipsis):
        return parse_assignment(p)
    node = p.leaf(Kind.SpreadElement)
    node.argument = parse_assignment(p)
    return p.finish(node)


def _parse_array(p: Parser) -> Node:
    node = p.start(Kind.ArrayExpression)
    outer = p.open(Token.LeftBracket)
    while p.before(Token.RightBracket):
        is_hole = p.at(Token.Comma)
        node.elements.append(
            p.start_at(Kind.Elision, p.token_start) if is_hole else parse_spreadable(p)
        )
        p.separate(node, Token.RightBracket)
    p.close(Token.RightBracket, outer)
    return p.finish(node)


def parse_object(p: Parser) -> Node:
    node = p.start(Kind.ObjectExpression)
    outer = p.open(Token.LeftBrace)
    while p.before(Token.RightBrace):
        node.properties.append(parse_spreadable(p) if p.at(Token.Ellipsis) else _parse_property(p))
        p.separate(node, Token.RightBrace)
    p.close(Token.RightBrace, outer)
    return p.finish(node)


def _parse_property(p: Parser) -> Node:
    """Parse a property of an object.

    A shorthand has a value and no key. `{ a = 1 }` is valid only once it becomes a pattern.
    """
    before_property(p)
    node = p.start(Kind.Property)
    method = parse_method_prefix(p, node)
    can_be_shorthand = p.at_identifier()
    key = parse_key(p, node)
    if key.kind == Kind.PrivateIdentifier:
        p.refuse(key, "Only a class can have the private name `{text}`")
    if method or p.token in (Token.LeftParen, Token.Less):
        node.method = True
        node.key = key
        node.value = parse_method(p, node, True)
    elif p.at(Token.Colon) or not can_be_shorthand:
        p.expect(Token.Colon)
        node.key = key
        node.value = parse_assignment(p)
    else:
        node.shorthand = True
        node.value = parse_default(p, key)
    return p.finish(node)


def parse_method_prefix(p: Parser, member: Node) -> bool:
    """Take `async`, `*`, `get`, `set` or `component`, unless the word is the member's name."""
    if eat_dialect_modifier(p, member):
        return True
    if p.token in (Token.Get, Token.Set) and starts_key(p.peek()):
        member.operator = p.token
        p.next()
        return True
    if p.at(Token.Async):
        following = p.peek_on_line()
        member.is_async = (starts_key(following) or following == Token.Star) and p.eat(Token.Async)
    member.generator = p.eat(Token.Star)
    return member.is_async or member.generator


def starts_key(token: int) -> bool:
    return is_word(token) or token in (
        Token.String,
        Token.Number,
        Token.BigInt,
        Token.LeftBracket,
        Token.PrivateName,
    )


def parse_key(p: Parser, member: Node) -> Node:
    if is_word(p.token):
        return p.leaf(Kind.Identifier)
    if p.at(Token.PrivateName):
        return p.leaf(Kind.PrivateIdentifier)
    if not p.at(Token.LeftBracket):
        return parse_primary(p) if starts_key(p.token) else p.expected("a property name")
    member.computed = True
    outer = p.open(Token.LeftBracket)
    key = parse_assignment(p)
    p.close(Token.RightBracket, outer)
    return key
