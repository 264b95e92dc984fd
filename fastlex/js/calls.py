# compiled
"""What can follow an operand: member accesses, calls, tagged templates and `!`. Also `new`."""

from fastlex.js.expressions import parse_expression, starts_expression
from fastlex.js.kinds import Kind
from fastlex.js.operators import precedence
from fastlex.js.primaries import parse_name, parse_primary, parse_spreadable, parse_template
from fastlex.js.state import DECORATOR, TYPE_ARGUMENTS, Parser
from fastlex.js.tokens import Token
from fastlex.js.types import parse_type_arguments
from fastlex.node import NO_NODE, Node, detach, spells


def parse_left_hand_side(p: Parser) -> Node:
    start = p.token_start
    return _parse_suffixes(p, start, parse_primary(p), True)


def _parse_suffixes(p: Parser, start: int, operand: Node, with_calls: bool) -> Node:
    in_chain = False
    while True:
        optional = p.at(Token.QuestionDot)
        if optional and not with_calls:
            p.fail("Add parentheses: `new` cannot take an optional chain")
        p.eat(Token.QuestionDot)
        node = _parse_suffix(p, start, operand, optional, with_calls)
        if not node:
            return operand
        in_chain = in_chain or optional
        node.optional = optional
        node.in_chain = in_chain
        operand = p.finish(node)
        if in_chain and node.kind == Kind.TaggedTemplateExpression:
            p.refuse(node.quasi, "A template cannot follow an optional chain")


def _parse_suffix(p: Parser, start: int, operand: Node, optional: bool, with_calls: bool) -> Node:
    token = p.token
    if token == Token.LeftBracket and (optional or not p.within(DECORATOR)):
        return _parse_index(p, start, operand)
    if p.typescript and token in (Token.Less, Token.ShiftLeft):
        if p.starts_tsrx_statement():
            return NO_NODE
        arguments = parse_type_arguments(p) if optional else _try_type_arguments(p)
        if not arguments:
            return NO_NODE
        if optional and not p.at(Token.LeftParen):
            return p.expected("`(`")
        return _parse_application(p, start, operand, arguments, with_calls)
    if token in (Token.Template, Token.TemplateHead) or (token == Token.LeftParen and with_calls):
        return _parse_application(p, start, operand, NO_NODE, with_calls)
    if optional or p.eat(Token.Dot):
        node = p.start_at(Kind.MemberExpression, start)
        node.object = operand
        node.property = p.leaf(Kind.PrivateIdentifier) if p.at(Token.PrivateName) else parse_name(p)
        return node
    if token == Token.Bang and p.typescript and not p.newline_before:
        p.next()
        node = p.start_at(Kind.TSNonNullExpression, start)
        node.expression = operand
        return node
    return NO_NODE


def _parse_index(p: Parser, start: int, operand: Node) -> Node:
    node = p.start_at(Kind.MemberExpression, start)
    node.computed = True
    node.object = operand
    outer = p.open(Token.LeftBracket)
    node.property = parse_expression(p)
    p.close(Token.RightBracket, outer)
    return node


def _parse_application(
    p: Parser, start: int, operand: Node, type_arguments: Node, with_calls: bool
) -> Node:
    """Parse a call, a tagged template, or type arguments that stand on their own."""
    if p.at(Token.LeftParen) and with_calls:
        node = p.start_at(Kind.CallExpression, start)
        node.callee = operand
        node.type_arguments = type_arguments
        parse_arguments(p, node)
    elif p.token in (Token.Template, Token.TemplateHead):
        node = p.start_at(Kind.TaggedTemplateExpression, start)
        node.tag = operand
        node.type_arguments = type_arguments
        node.quasi = parse_template(p, Kind.TemplateLiteral)
    else:
        node = p.start_at(Kind.TSInstantiationExpression, start)
        node.expression = operand
        node.type_arguments = type_arguments
    return node


def _try_type_arguments(p: Parser) -> Node:
    """Parse type arguments, as in `f<T>(x)`. Consume nothing of a comparison like `a < b > c`."""
    if not p.may_attempt(TYPE_ARGUMENTS):
        return NO_NODE
    start = p.begin_attempt()
    arguments = parse_type_arguments(p)
    accept = _can_follow_type_arguments(p)
    return arguments if p.end_attempt(start, TYPE_ARGUMENTS, accept) else NO_NODE


def _can_follow_type_arguments(p: Parser) -> bool:
    token = p.token
    if token in (Token.LeftParen, Token.Template, Token.TemplateHead):
        return True
    if p.touches_previous() and p.tree.byte(p.token_start) in (ord(">"), ord("=")):
        return False  # a < b >= c
    if token in (Token.Plus, Token.Minus, Token.Less, Token.Greater):
        return False
    return (
        p.newline_before
        or precedence(token) > 0
        or token in (Token.As, Token.Satisfies)
        or not starts_expression(token)
    )


def parse_arguments(p: Parser, call: Node) -> None:
    outer = p.open(Token.LeftParen)
    while p.before(Token.RightParen):
        call.arguments.append(parse_spreadable(p))
        p.separate(call, Token.RightParen)
    p.close(Token.RightParen, outer)


def parse_new(p: Parser) -> Node:
    if p.peek() == Token.Dot:
        return _parse_meta_property(p, "target")
    node = p.leaf(Kind.NewExpression)
    start = p.token_start
    p.descend()
    callee = p.ascend(_parse_suffixes(p, start, parse_primary(p), False))
    if callee.kind == Kind.ImportExpression and not callee.parenthesized:
        p.refuse(callee, "`new` cannot take `import()`")
    if callee.kind == Kind.TSInstantiationExpression and not callee.parenthesized:
        node.callee = detach(callee.expression)
        node.type_arguments = detach(callee.type_arguments)
    else:
        node.callee = callee
    if p.at(Token.LeftParen):
        parse_arguments(p, node)
    return p.finish(node)


def parse_import_expression(p: Parser) -> Node:
    """Parse `import(a)`, `import.source(a)`, `import.defer(a)` or `import.meta`."""
    start = p.checkpoint()
    node = p.leaf(Kind.ImportExpression)
    if p.eat(Token.Dot):
        if p.token not in (Token.Source, Token.Defer):
            p.rewind(start)
            p.saw_module_syntax = True
            return _parse_meta_property(p, "meta")
        node.operator = p.token
        p.next()
    parse_arguments(p, node)
    if len(node.arguments) not in (1, 2):
        p.refuse(p.finish(node), "`import()` takes one or two arguments")
    for argument in node.arguments:
        if argument.kind == Kind.SpreadElement:
            p.refuse(argument, "`import()` cannot take a spread argument")
    return p.finish(node)


def _parse_meta_property(p: Parser, name: str) -> Node:
    node = p.start(Kind.MetaProperty)
    node.object = p.leaf(Kind.Identifier)
    p.expect(Token.Dot)
    node.property = parse_name(p)
    if not spells(node.property, name):
        p.refuse(p.finish(node), "There is no `{text}`")
    return p.finish(node)
