# compiled
"""Operands, and the accesses, calls and assignments that can follow one."""

from fastlex.angular_expressions.literals import (
    parse_array,
    parse_number,
    parse_object,
    parse_spreadable,
    parse_template,
    try_string,
)
from fastlex.angular_expressions.operators import parse_conditional, parse_pipes
from fastlex.js.kinds import Kind
from fastlex.js.primaries import literal_kind
from fastlex.js.state import MAY_ASSIGN, NO_PIPES, Parser, is_word
from fastlex.js.tokens import Goal, Token
from fastlex.node import NO_NODE, Node, byte_of

ASCII_END = 127
MISPLACED_ASSIGNMENT = "Only an event's handler or a function can assign"


def parse_word(p: Parser, what: str) -> Node:
    """Parse a name or a keyword. Either is spelled in ASCII, and without escapes."""
    if not is_word(p.token):
        return p.expected(what)
    word = p.leaf(Kind.Identifier)
    if not is_plain_ascii(word):
        p.refuse(word, "A name in a template can hold only ASCII letters, digits, `_` and `$`")
    return word


def is_plain_ascii(node: Node) -> bool:
    for index in range(node.length):
        if byte_of(node, index) > ASCII_END or byte_of(node, index) == ord("\\"):
            return False
    return True


def parse_call_chain(p: Parser) -> Node:
    start = p.token_start
    operand = _parse_primary(p)
    if operand.kind == Kind.Identifier and not operand.parenthesized:
        operand = _parse_assignment_to(p, start, operand)
    in_chain = False
    while True:
        optional = p.eat(Token.QuestionDot)
        node = _parse_suffix(p, start, operand, optional)
        if not node:
            return operand
        in_chain = in_chain or optional
        node.optional = optional
        node.in_chain = in_chain
        operand = p.finish(node)
        if node.kind == Kind.MemberExpression and not optional:
            operand = _parse_assignment_to(p, start, operand)


def _parse_suffix(p: Parser, start: int, operand: Node, optional: bool) -> Node:
    if p.at(Token.LeftParen):
        return _parse_call(p, start, operand)
    if p.at(Token.LeftBracket) or optional or p.at(Token.Dot):
        return _parse_access(p, start, operand, optional)
    if p.token in (Token.Template, Token.TemplateHead):
        node = p.start_at(Kind.TaggedTemplateExpression, start)
        node.tag = operand
        node.quasi = parse_template(p)
        return node
    if not p.eat(Token.Bang):
        return NO_NODE
    node = p.start_at(Kind.TSNonNullExpression, start)
    node.expression = operand
    return node


def _parse_call(p: Parser, start: int, callee: Node) -> Node:
    call = p.start_at(Kind.CallExpression, start)
    call.callee = callee
    outer = p.open(Token.LeftParen)
    is_due = p.before(Token.RightParen)
    while is_due:
        call.arguments.append(parse_spreadable(p))
        is_due = p.eat(Token.Comma)
    p.close(Token.RightParen, outer)
    return call


def _parse_access(p: Parser, start: int, owner: Node, optional: bool) -> Node:
    node = p.start_at(Kind.MemberExpression, start)
    node.object = owner
    if p.at(Token.LeftBracket):
        node.computed = True
        outer = p.open(Token.LeftBracket)
        node.property = parse_pipes(p)
        p.close(Token.RightBracket, outer)
        return node
    if not optional:
        p.next()
    node.property = parse_word(p, "a name")
    return node


def _parse_assignment_to(p: Parser, start: int, target: Node) -> Node:
    """An assignment binds to the access before it, so `a && b = c` assigns to `b`."""
    if not _is_assignment_operator(p.token):
        return target
    if not p.within(MAY_ASSIGN):
        p.fail(MISPLACED_ASSIGNMENT)
    node = p.start_at(Kind.AssignmentExpression, start)
    node.operator = p.token
    node.left = target
    p.next()
    node.right = parse_conditional(p)
    return p.finish(node)


def _is_assignment_operator(token: int) -> bool:
    is_logical = Token.Assign <= token <= Token.AmpersandAmpersandAssign
    return is_logical or Token.PlusAssign <= token <= Token.StarStarAssign


def _parse_primary(p: Parser) -> Node:
    token = p.token
    if _at_arrow(p):
        return _parse_arrow(p)
    if _is_variable(token):
        return parse_word(p, "a name")
    if token in (Token.TrueLiteral, Token.FalseLiteral, Token.NullLiteral):
        return p.leaf(literal_kind(token))
    if token == Token.Number:
        return parse_number(p)
    if token == Token.This:
        return p.leaf(Kind.ThisExpression)
    if token == Token.LeftParen:
        outer = p.open(Token.LeftParen)
        expression = parse_pipes(p)
        p.close(Token.RightParen, outer)
        expression.parenthesized = True
        return expression
    if token in (Token.LeftBracket, Token.LeftBrace):
        return parse_array(p) if token == Token.LeftBracket else parse_object(p)
    if token in (Token.Template, Token.TemplateHead):
        return parse_template(p)
    if token in (Token.Slash, Token.SlashAssign):
        p.rescan(Goal.Pattern)
        if p.at(Token.RegExp):
            return p.leaf(Kind.RegExpLiteral)
    return try_string(p) or p.expected("an expression")


def _is_variable(token: int) -> bool:
    """Whether a word can name a member of the component. Most of JavaScript's keywords can."""
    return is_word(token) and token not in (
        Token.As,
        Token.Else,
        Token.FalseLiteral,
        Token.If,
        Token.In,
        Token.Instanceof,
        Token.Let,
        Token.NullLiteral,
        Token.This,
        Token.TrueLiteral,
        Token.Typeof,
        Token.Var,
        Token.Void,
    )


def _at_arrow(p: Parser) -> bool:
    if not p.at(Token.LeftParen):
        return _is_variable(p.token) and p.peek() == Token.Arrow
    here = p.checkpoint()
    p.next()
    while _is_variable(p.token) or p.at(Token.Comma):
        p.next()
    is_arrow = p.eat(Token.RightParen) and p.at(Token.Arrow)
    p.rewind(here)
    return is_arrow


def _parse_arrow(p: Parser) -> Node:
    node = p.start(Kind.ArrowFunctionExpression)
    has_parentheses = p.eat(Token.LeftParen)
    is_due = not p.at(Token.RightParen)
    while is_due:
        node.params.append(parse_word(p, "a parameter"))
        is_due = has_parentheses and p.eat(Token.Comma)
    if has_parentheses:
        p.expect(Token.RightParen)
    p.expect(Token.Arrow)
    if p.at(Token.LeftBrace):
        p.fail("The body of a function must be an expression. Put an object in parentheses")
    outer = p.change_context(MAY_ASSIGN | NO_PIPES, 0)
    node.body = parse_conditional(p)
    p.context = outer
    return p.finish(node)
