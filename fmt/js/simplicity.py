# compiled
"""Guesses, from its shape alone, whether an argument is short and plain."""

from fastlex.js.kinds import Kind
from fastlex.js.tokens import Token
from fastlex.node import Node
from fmt.js.dispatch import print_node
from fmt.js.literals import regexp_pattern_width
from fmt.js.printer import Printer
from fmt.js.shapes import is_binary, is_call_like, is_cast, is_literal, is_only, is_simple_type
from fmt.layout.doc import flat_width
from fmt.source import spans_lines

SIMPLE_DEPTH = 2
SIMPLE_PATTERN_WIDTH = 5
SHORT_SHARE = 4  # a short argument takes a quarter of the line at most


def is_simple_argument(p: Printer, node: Node, depth: int) -> bool:
    """Whether a node is names and literals, at most `depth` deep in calls, arrays and objects."""
    if depth <= 0:
        return False
    while _is_transparent(p, node, depth):
        node = node.first_child
    kind = node.kind
    if kind == Kind.RegExpLiteral:
        return regexp_pattern_width(node) <= SIMPLE_PATTERN_WIDTH
    if kind in (Kind.TemplateLiteral, Kind.ObjectExpression, Kind.ArrayExpression):
        for child in node.child_nodes:
            if not _is_simple_part(p, child, depth - 1):
                return False
        return True
    if kind == Kind.ImportExpression:
        return _has_simple_arguments(p, node, depth)
    return is_literal(node) or kind in (
        Kind.Identifier,
        Kind.PrivateIdentifier,
        Kind.ThisExpression,
        Kind.Super,
    )


def _is_transparent(p: Printer, node: Node, depth: int) -> bool:
    """Whether the node is simple if its first child is."""
    kind = node.kind
    if kind == Kind.MemberExpression:
        return is_simple_argument(p, node.property, depth)
    if kind in (Kind.CallExpression, Kind.NewExpression):
        return _has_simple_arguments(p, node, depth)
    if kind == Kind.UnaryExpression:
        return node.operator in (Token.Bang, Token.Minus, Token.Plus, Token.Tilde)
    return kind in (Kind.UpdateExpression, Kind.TSNonNullExpression)


def _has_simple_arguments(p: Printer, call: Node, depth: int) -> bool:
    for argument in call.arguments:
        if not is_simple_argument(p, argument, depth - 1):
            return False
    return not call.arguments[depth]


def _is_simple_part(p: Printer, part: Node, depth: int) -> bool:
    if part.kind == Kind.TemplateElement:
        return not spans_lines(p.tree, part.start, part.end)
    if part.kind == Kind.Property:
        return not part.computed and (part.shorthand or is_simple_argument(p, part.value, depth))
    return part.kind == Kind.Elision or is_simple_argument(p, part, depth)


def can_follow_hugged_function(p: Printer, node: Node) -> bool:
    """Whether an argument is short enough to follow the `}` of `setTimeout(() => {}, delay)`."""
    if node.kind == Kind.ParenthesizedExpression:
        return can_follow_hugged_function(p, node.expression)
    if is_cast(node):
        return _is_short_type(node.type_annotation) and is_simple_argument(p, node.expression, 1)
    if is_call_like(node) and node.arguments[1]:
        return False
    if is_binary(node):
        return is_simple_argument(p, node.left, 1) and is_simple_argument(p, node.right, 1)
    return node.kind == Kind.RegExpLiteral or is_simple_argument(p, node, SIMPLE_DEPTH)


def _is_short_type(node: Node) -> bool:
    """Whether a type is like `T`, `T[]`, `T[][]` or `Set<T>`."""
    for _ in range(2):
        if node.kind == Kind.TSArrayType:
            node = node.element_type
    if node.kind == Kind.TSTypeReference and is_only(node.type_arguments.params[0]):
        node = node.type_arguments.params[0]
    return is_simple_type(node)


def is_short_argument(p: Printer, node: Node) -> bool:
    while not node.comments and node.kind == Kind.UnaryExpression:
        node = node.first_child
    kind = node.kind
    if node.comments:
        return False
    if kind == Kind.Identifier:
        width = node.length
    elif kind == Kind.CallExpression:
        if node.arguments or node.callee.kind != Kind.Identifier:
            return False
        width = node.callee.length + 2
    elif kind == Kind.RegExpLiteral:
        width = regexp_pattern_width(node)
    elif kind == Kind.StringLiteral:
        width = flat_width(print_node(p, node))
    elif kind == Kind.TemplateLiteral:
        if node.parts[1] or spans_lines(p.tree, node.start, node.end):
            return False
        width = node.end - node.start - 2
    else:
        return kind == Kind.ThisExpression or is_literal(node)
    return width * SHORT_SHARE <= p.style.print_width
