# compiled
"""Lists of statements, and the statements that are no loop and no declaration."""

from fastlex.js.classes import parse_class, parse_decorators
from fastlex.js.declarations import at_typescript_declaration, parse_typescript_declaration
from fastlex.js.expressions import parse_expression
from fastlex.js.functions import parse_function
from fastlex.js.hooks import parses_dialect_children, try_dialect_declaration, try_dialect_statement
from fastlex.js.jsx import at_closing_tag
from fastlex.js.kinds import Kind
from fastlex.js.loops import parse_do_while, parse_for, parse_while
from fastlex.js.modules import parse_export, parse_import
from fastlex.js.patterns import parse_typed_binding
from fastlex.js.primaries import parse_identifier
from fastlex.js.recovery import recover_statement
from fastlex.js.state import Parser
from fastlex.js.tokens import Token
from fastlex.js.variables import at_variable_declaration, parse_variables
from fastlex.node import Node


def parse_statements(p: Parser, owner: Node, closer: int, in_prologue: bool) -> None:
    while p.before(closer):
        if owner.kind == Kind.SwitchCase and p.token in (Token.Case, Token.Default):
            break
        if p.draft and p.open_element and at_closing_tag(p):
            break
        if p.draft and parses_dialect_children(p, owner):
            continue
        start = p.token_start
        statement = parse_statement(p)
        if p.failed:
            statement = recover_statement(p, start)
        in_prologue = in_prologue and _is_directive(statement)
        if in_prologue:
            statement.kind = Kind.Directive
        owner.statements.append(statement)


def _is_directive(statement: Node) -> bool:
    return (
        statement.kind == Kind.ExpressionStatement
        and statement.expression.kind == Kind.StringLiteral
        and not statement.expression.parenthesized
    )


def parse_block(p: Parser) -> Node:
    return parse_braced_statements(p, p.start(Kind.BlockStatement), False)


def parse_braced_statements(p: Parser, node: Node, with_prologue: bool) -> Node:
    outer = p.open(Token.LeftBrace)
    parse_statements(p, node, Token.RightBrace, with_prologue)
    p.close(Token.RightBrace, outer)
    return p.finish(node)


def parse_statement(p: Parser) -> Node:
    p.descend()
    return p.ascend(try_dialect_statement(p) or _parse_statement(p))


def parse_substatement(p: Parser) -> Node:
    """Parse the body of an `if`, a loop or a label, where `let` before a line break is a name."""
    if p.at(Token.Let) and p.peek() != Token.LeftBracket and p.peeked_newline:
        return _parse_expression_statement(p)
    return parse_block(p) if p.at(Token.LeftBrace) else parse_statement(p)


def _parse_statement(p: Parser) -> Node:
    token = p.token
    if token == Token.Identifier:
        return _parse_expression_statement(p)
    if token == Token.LeftBrace:
        return parse_block(p)
    if token == Token.If:
        return _parse_if(p)
    if token in (Token.Return, Token.Throw):
        return _parse_exit(p)
    if token in (Token.Break, Token.Continue):
        return _parse_jump(p)
    if token == Token.For:
        return parse_for(p)
    if token == Token.While:
        return parse_while(p)
    if token == Token.Do:
        return parse_do_while(p)
    if token == Token.Switch:
        return _parse_switch(p)
    if token == Token.Try:
        return _parse_try(p)
    if token == Token.With:
        return _parse_with(p)
    if token == Token.Semicolon:
        return p.leaf(Kind.EmptyStatement)
    if token == Token.Debugger:
        return p.end_statement(p.leaf(Kind.DebuggerStatement))
    if token == Token.Import and p.peek() not in (Token.LeftParen, Token.Dot):
        return parse_import(p)
    if token == Token.Export:
        return parse_export(p, p.start(Kind.ExportNamedDeclaration))
    if token == Token.At:
        node = parse_decorators(p, p.start(Kind.ClassDeclaration))
        return parse_export(p, node) if p.at(Token.Export) else parse_class(p, node)
    return parse_declaration(p) if at_declaration(p) else _parse_expression_statement(p)


def at_declaration(p: Parser) -> bool:
    return (
        p.token in (Token.Function, Token.Class)
        or at_async_function(p)
        or at_variable_declaration(p, False)
        or (p.typescript and at_typescript_declaration(p))
    )


def at_async_function(p: Parser) -> bool:
    return p.at(Token.Async) and p.peek_on_line() == Token.Function


def parse_declaration(p: Parser) -> Node:
    own = try_dialect_declaration(p, True)
    if own:
        return own
    if p.token in (Token.Function, Token.Async):
        return parse_function(p, Kind.FunctionDeclaration)
    if p.token in (Token.Class, Token.Abstract, Token.At):
        return parse_class(p, parse_decorators(p, p.start(Kind.ClassDeclaration)))
    if p.typescript and at_typescript_declaration(p):
        return parse_typescript_declaration(p)
    if not at_variable_declaration(p, False):
        return p.expected("a declaration")
    return p.end_statement(parse_variables(p))


def _parse_expression_statement(p: Parser) -> Node:
    node = p.start(Kind.ExpressionStatement)
    expression = parse_expression(p)
    if expression.kind == Kind.Identifier and not expression.parenthesized and p.eat(Token.Colon):
        node.kind = Kind.LabeledStatement
        node.label = expression
        node.body = parse_substatement(p)
        return p.finish(node)
    if expression.lazy:
        p.expected("`=` after the lazy pattern")
    node.expression = expression
    return p.end_statement(node)


def parse_condition(p: Parser) -> Node:
    outer = p.open(Token.LeftParen)
    condition = parse_expression(p)
    p.close(Token.RightParen, outer)
    return condition


def _parse_if(p: Parser) -> Node:
    first = last = p.leaf(Kind.IfStatement)
    while True:
        last.test = parse_condition(p)
        last.consequent = parse_substatement(p)
        if not p.eat(Token.Else):
            break
        if not p.at(Token.If):
            last.alternate = parse_substatement(p)
            break
        last.alternate = p.leaf(Kind.IfStatement)
        last = last.alternate
    return p.finish_chain(first, last)


def _parse_exit(p: Parser) -> Node:
    node = p.leaf(Kind.ReturnStatement if p.at(Token.Return) else Kind.ThrowStatement)
    if node.kind == Kind.ThrowStatement and p.newline_before:
        p.refuse(node, "What is thrown must start on the same line as `throw`")
    if node.kind == Kind.ThrowStatement or not p.at_statement_end():
        node.argument = parse_expression(p)
    return p.end_statement(node)


def _parse_jump(p: Parser) -> Node:
    node = p.leaf(Kind.BreakStatement if p.at(Token.Break) else Kind.ContinueStatement)
    if not p.at_statement_end():
        node.label = parse_identifier(p)
    return p.end_statement(node)


def _parse_switch(p: Parser) -> Node:
    node = p.leaf(Kind.SwitchStatement)
    node.discriminant = parse_condition(p)
    outer = p.open(Token.LeftBrace)
    while p.before(Token.RightBrace):
        case = p.start(Kind.SwitchCase)
        if p.eat(Token.Case):
            case.test = parse_expression(p)
        elif not p.eat(Token.Default):
            p.expected("`case` or `default`")
        p.expect(Token.Colon)
        parse_statements(p, case, Token.RightBrace, False)
        node.cases.append(p.finish(case))
    p.close(Token.RightBrace, outer)
    return p.finish(node)


def _parse_try(p: Parser) -> Node:
    node = p.leaf(Kind.TryStatement)
    node.block = parse_block(p)
    if p.draft and p.at_text("pending"):
        p.next()
        node.pending = parse_block(p)
    if p.at(Token.Catch):
        handler = p.leaf(Kind.CatchClause)
        parse_catch_parameters(p, handler)
        handler.body = parse_block(p)
        node.handler = p.finish(handler)
    if p.eat(Token.Finally):
        node.finalizer = parse_block(p)
    elif not node.handler and not node.pending:
        p.expected("`catch` or `finally`")
    return p.finish(node)


def parse_catch_parameters(p: Parser, handler: Node) -> None:
    """Parse the parameter of `catch`. TSRX allows a second: a function that tries again."""
    if p.eat(Token.LeftParen):
        handler.param = parse_typed_binding(p)
        if p.tsrx and p.eat(Token.Comma):
            handler.params.append(parse_typed_binding(p))
        p.expect(Token.RightParen)


def _parse_with(p: Parser) -> Node:
    node = p.leaf(Kind.WithStatement)
    node.object = parse_condition(p)
    node.body = parse_substatement(p)
    return p.finish(node)
