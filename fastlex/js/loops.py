# compiled
"""`for` in its three forms, `while` and `do`."""

from fastlex.js.expressions import parse_assignment, parse_expression
from fastlex.js.hooks import after_iterable
from fastlex.js.kinds import Kind
from fastlex.js.patterns import to_pattern
from fastlex.js.state import ASYNC, FUNCTION, NO_IN, Parser
from fastlex.js.statements import parse_condition, parse_substatement
from fastlex.js.tokens import Token
from fastlex.js.variables import at_variable_declaration, parse_variables
from fastlex.node import NO_NODE, Node, spells


def parse_while(p: Parser) -> Node:
    node = p.leaf(Kind.WhileStatement)
    node.test = parse_condition(p)
    node.body = parse_substatement(p)
    return p.finish(node)


def parse_do_while(p: Parser) -> Node:
    node = p.leaf(Kind.DoWhileStatement)
    node.body = parse_substatement(p)
    p.expect(Token.While)
    node.test = parse_condition(p)
    p.eat(Token.Semicolon)
    return p.finish(node)


def parse_for(p: Parser) -> Node:
    node = p.leaf(Kind.ForStatement)
    parse_for_head(p, node)
    node.body = parse_substatement(p)
    return p.finish(node)


def parse_for_head(p: Parser, node: Node) -> None:
    """Parse the parentheses after `for`, whose content decides the kind of the node."""
    if p.at(Token.Await):
        node.is_await = True
        note_await(p, p.leaf(Kind.Identifier))
    outer = p.open(Token.LeftParen)
    starts_with_let = p.at(Token.Let)
    first = _parse_first_clause(p)
    if first and p.token in (Token.In, Token.Of):
        if p.at(Token.Of) and first.kind != Kind.VariableDeclaration:
            _check_for_of_target(p, node, first, starts_with_let)
        _parse_iteration(p, node, first)
    else:
        node.init = first
        p.expect(Token.Semicolon)
        node.test = NO_NODE if p.at(Token.Semicolon) else parse_expression(p)
        p.expect(Token.Semicolon)
        node.update = NO_NODE if p.at(Token.RightParen) else parse_expression(p)
    if node.is_await and node.kind != Kind.ForOfStatement:
        p.refuse(node, "`for await` needs `of`")
    p.close(Token.RightParen, outer)


def note_await(p: Parser, keyword: Node) -> None:
    if not p.within(ASYNC):
        p.complain(keyword, "await-outside-async", "`await` needs an async function or a module")
    elif not p.within(FUNCTION):
        p.saw_module_syntax = True


def _parse_first_clause(p: Parser) -> Node:
    if p.at(Token.Semicolon):
        return NO_NODE
    outer = p.change_context(NO_IN, 0)
    clause = parse_variables(p) if at_variable_declaration(p, True) else parse_expression(p)
    p.context = outer
    return clause


def _check_for_of_target(p: Parser, loop: Node, target: Node, starts_with_let: bool) -> None:
    is_async = target.kind == Kind.Identifier and spells(target, "async")
    if starts_with_let or (is_async and not target.parenthesized and not loop.is_await):
        p.refuse(target, "Put `{text}` in parentheses to use it before `of`")


def _parse_iteration(p: Parser, node: Node, target: Node) -> None:
    node.left = target if target.kind == Kind.VariableDeclaration else to_pattern(p, target)
    if p.eat(Token.Of):
        node.kind = Kind.ForOfStatement
        node.right = parse_assignment(p)
        after_iterable(p, node)
    else:
        p.next()
        node.kind = Kind.ForInStatement
        node.right = parse_expression(p)
