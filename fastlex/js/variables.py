# compiled
"""`var`, `let`, `const`, `using` and `await using`."""

from fastlex.js.expressions import parse_assignment
from fastlex.js.kinds import Kind
from fastlex.js.patterns import parse_binding
from fastlex.js.state import Parser, is_identifier
from fastlex.js.tokens import Token
from fastlex.js.types import parse_type_annotation
from fastlex.node import Node


def at_variable_declaration(p: Parser, in_for: bool) -> bool:
    if p.at(Token.Let):
        following = p.peek()
        if following == Token.Ampersand:
            return p.tsrx
        return is_identifier(following) or following in (Token.LeftBracket, Token.LeftBrace)
    if p.token in (Token.Using, Token.Await):
        return _at_using(p, in_for)
    return p.token in (Token.Var, Token.Const)


def _at_using(p: Parser, in_for: bool) -> bool:
    here = p.checkpoint()
    awaited = p.eat(Token.Await)
    found = not (awaited and p.newline_before) and p.eat(Token.Using)
    found = found and p.at_identifier() and not p.newline_before
    if found and in_for and not awaited and p.at(Token.Of):  # for (using of items)
        found = p.peek() in (Token.Assign, Token.Colon, Token.Semicolon)
    elif found and p.token in (Token.As, Token.Satisfies):  # using as Type
        found = p.peek() in (Token.Assign, Token.Colon, Token.Of)
    p.rewind(here)
    return found


def parse_variables(p: Parser) -> Node:
    """Parse a declaration of variables, without its semicolon."""
    node = p.start(Kind.VariableDeclaration)
    node.is_await = p.eat(Token.Await)
    node.operator = p.token
    p.next()
    node.declarations.append(_parse_declarator(p))
    while p.eat(Token.Comma):
        node.declarations.append(_parse_declarator(p))
    return p.finish(node)


def _parse_declarator(p: Parser) -> Node:
    node = p.start(Kind.VariableDeclarator)
    target = parse_binding(p)
    if p.typescript:
        target.definite = not p.newline_before and p.eat(Token.Bang)
        target.type_annotation = parse_type_annotation(p)
    node.id = p.finish(target)
    if p.eat(Token.Assign):
        node.init = parse_assignment(p)
    return p.finish(node)
