# compiled
"""Binding patterns, and turning an expression into a pattern once `=` shows that it was one."""

from fastlex.js.expressions import parse_assignment
from fastlex.js.kinds import Kind
from fastlex.js.primaries import parse_identifier, parse_key, parse_primary
from fastlex.js.state import Parser
from fastlex.js.tokens import Token
from fastlex.js.types import parse_type_annotation
from fastlex.node import Field, Node

INVALID_TARGET = "invalid-assignment-target"
SPLIT_LAZY_PATTERN = "The `&` of a lazy pattern must touch its bracket: remove the space"


def parse_binding(p: Parser) -> Node:
    if p.at(Token.LeftBrace):
        return _parse_object_pattern(p)
    if p.at(Token.LeftBracket):
        return _parse_array_pattern(p)
    return parse_lazy_pattern(p, True) if at_lazy_pattern(p) else parse_identifier(p)


def at_lazy_pattern(p: Parser) -> bool:
    return p.tsrx and p.at(Token.Ampersand) and p.peek() in (Token.LeftBrace, Token.LeftBracket)


def parse_lazy_pattern(p: Parser, is_binding: bool) -> Node:
    """Parse TSRX's `&{ a }` or `&[a]`."""
    start = p.token_start
    p.next()
    if not p.touches_previous():
        p.early_error(p.previous_end, p.token_start, "tsrx-split-lazy-pattern", SPLIT_LAZY_PATTERN)
    node = parse_binding(p) if is_binding else to_pattern(p, parse_primary(p))
    node.lazy = True
    node.start = start
    is_nested = p.token in (Token.Comma, Token.RightBrace, Token.RightBracket)
    if not (is_binding or is_nested or p.token in (Token.Assign, Token.Of, Token.In)):
        p.expected("`=` after the lazy pattern")
    return node


def parse_typed_binding(p: Parser) -> Node:
    target = parse_binding(p)
    target.type_annotation = parse_type_annotation(p)
    return p.finish(target)


def parse_default(p: Parser, target: Node) -> Node:
    """Parse the `= value` after a target. If there is none, return the target itself."""
    if not p.eat(Token.Assign):
        return target
    node = p.start_at(Kind.AssignmentPattern, target.start)
    node.left = target
    node.right = parse_assignment(p)
    return p.finish(node)


def parse_rest(p: Parser) -> Node:
    node = p.leaf(Kind.RestElement)
    node.argument = parse_binding(p)
    return p.finish(node)


def _parse_array_pattern(p: Parser) -> Node:
    node = p.start(Kind.ArrayPattern)
    outer = p.open(Token.LeftBracket)
    while p.before(Token.RightBracket):
        if p.at(Token.Comma):
            node.elements.append(p.start_at(Kind.Elision, p.token_start))
        elif p.at(Token.Ellipsis):
            node.elements.append(parse_rest(p))
        else:
            node.elements.append(parse_default(p, parse_binding(p)))
        p.separate(node, Token.RightBracket)
    p.close(Token.RightBracket, outer)
    check_rest_is_last(p, node)
    return p.finish(node)


def _parse_object_pattern(p: Parser) -> Node:
    node = p.start(Kind.ObjectPattern)
    outer = p.open(Token.LeftBrace)
    while p.before(Token.RightBrace):
        node.properties.append(parse_rest(p) if p.at(Token.Ellipsis) else _parse_property(p))
        p.separate(node, Token.RightBrace)
    p.close(Token.RightBrace, outer)
    check_rest_is_last(p, node)
    return p.finish(node)


def _parse_property(p: Parser) -> Node:
    node = p.start(Kind.Property)
    can_be_shorthand = p.at_identifier()
    key = parse_key(p, node)
    if key.kind == Kind.PrivateIdentifier:
        p.refuse(key, "A pattern cannot read the private name `{text}`")
    if can_be_shorthand and not p.at(Token.Colon):
        node.shorthand = True
        node.value = parse_default(p, key)
    else:
        p.expect(Token.Colon)
        node.key = key
        node.value = parse_default(p, parse_binding(p))
    return p.finish(node)


def check_rest_is_last(p: Parser, owner: Node) -> None:
    for element in owner.child_nodes:
        if element.kind != Kind.RestElement:
            continue
        if element.next:
            p.complain(element, "misplaced-rest", "A rest element must come last")
        elif owner.trailing_comma and not (p.typescript and element.field == Field.params):
            p.complain(element, "misplaced-rest", "Remove the comma after the rest element")
        if owner.kind == Kind.ObjectPattern and is_destructuring(element.argument):
            p.complain(element, INVALID_TARGET, "The rest of an object cannot be destructured")


def is_destructuring(node: Node) -> bool:
    return node.kind in (Kind.ObjectPattern, Kind.ArrayPattern)


def to_pattern(p: Parser, node: Node) -> Node:
    if node.kind not in (Kind.ObjectExpression, Kind.ArrayExpression) or node.parenthesized:
        return node if is_destructuring(node) else check_simple_target(p, node)
    node.kind = Kind.ObjectPattern if node.kind == Kind.ObjectExpression else Kind.ArrayPattern
    for element in node.child_nodes:
        _element_to_pattern(p, element.value if element.kind == Kind.Property else element)
    check_rest_is_last(p, node)
    return node


def _element_to_pattern(p: Parser, element: Node) -> None:
    kind = element.kind
    if kind == Kind.SpreadElement:
        element.kind = Kind.RestElement
        element = element.argument
    elif kind == Kind.AssignmentExpression and element.operator == Token.Assign:
        if not element.parenthesized:
            element.kind = Kind.AssignmentPattern
            element.operator = 0
            element = element.left
    elif kind in (Kind.Elision, Kind.AssignmentPattern):
        return
    if element.kind == Kind.CallExpression:
        p.refuse(element, "Cannot assign to {found}")
    else:
        to_pattern(p, element)


def check_simple_target(p: Parser, node: Node) -> Node:
    """Report an operand that `+=` and `++` cannot assign to."""
    target = node
    while target.kind in (
        Kind.ParenthesizedExpression,
        Kind.TSAsExpression,
        Kind.TSSatisfiesExpression,
        Kind.TSNonNullExpression,
        Kind.TSTypeAssertion,
    ):
        target = target.expression
    if target.kind in (Kind.CallExpression, Kind.TSInstantiationExpression) or target.in_chain:
        p.complain(node, INVALID_TARGET, "Cannot assign to {found}")
    elif target.kind not in (Kind.Identifier, Kind.MemberExpression):
        p.refuse(node, "Cannot assign to {found}")
    return node
