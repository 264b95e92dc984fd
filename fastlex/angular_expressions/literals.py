# compiled
"""Strings, numbers, templates, arrays and objects, where they differ from JavaScript's."""

from fastlex.angular_expressions.operands import parse_word
from fastlex.angular_expressions.operators import parse_pipes
from fastlex.js.kinds import Kind
from fastlex.js.state import CURLY, Parser
from fastlex.js.tokens import Goal, Token
from fastlex.node import NO_NODE, Node, byte_of

CASE_BIT = 32


def try_string(p: Parser) -> Node:
    """Parse a string if one starts here. It may span lines, which the scanner does not expect."""
    if p.at(Token.String):
        return p.leaf(Kind.StringLiteral)
    start = p.token_start
    quote = p.tree.byte(start)
    if not p.at(Token.Invalid) or quote not in (ord("'"), ord('"')):
        return NO_NODE
    end = start + 1
    while p.tree.byte(end) and p.tree.byte(end) != quote:
        end += 2 if p.tree.byte(end) == ord("\\") and p.tree.byte(end + 1) else 1
    if not p.tree.byte(end):
        return NO_NODE
    p.skip_to(Token.String, end + 1)
    p.rescan(Goal.Code)
    return p.tree.new_node(Kind.StringLiteral, start, end + 1)


def parse_number(p: Parser) -> Node:
    number = p.leaf(Kind.NumericLiteral)
    if byte_of(number, 1) | CASE_BIT in (ord("x"), ord("o"), ord("b")):
        p.refuse(number, "A number in a template must be decimal")
    return number


def parse_template(p: Parser) -> Node:
    node = p.start(Kind.TemplateLiteral)
    p.enter(CURLY)
    while p.token in (Token.TemplateHead, Token.TemplateMiddle):
        node.parts.append(p.leaf(Kind.TemplateElement))
        node.parts.append(parse_pipes(p))
        if not p.at(Token.RightBrace):
            p.expected("`}`")
        p.rescan(Goal.TemplateRest)
    p.leave(CURLY)
    if p.token not in (Token.Template, Token.TemplateTail):
        return p.expected("the rest of the template")
    node.parts.append(p.leaf(Kind.TemplateElement))
    return p.finish(node)


def parse_spreadable(p: Parser) -> Node:
    """Parse an expression that may have `...` before it."""
    if not p.at(Token.Ellipsis):
        return parse_pipes(p)
    node = p.leaf(Kind.SpreadElement)
    node.argument = parse_pipes(p)
    return p.finish(node)


def parse_array(p: Parser) -> Node:
    node = p.start(Kind.ArrayExpression)
    outer = p.open(Token.LeftBracket)
    while p.before(Token.RightBracket):
        node.elements.append(parse_spreadable(p))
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
    node = p.start(Kind.Property)
    key = try_string(p) or parse_word(p, "a name or a string")
    if key.kind == Kind.Identifier and not p.at(Token.Colon):
        node.shorthand = True
        node.value = key
    else:
        p.expect(Token.Colon)
        node.key = key
        node.value = parse_pipes(p)
    return p.finish(node)
