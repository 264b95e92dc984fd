# compiled
"""What a function changes for the code inside it, and the rules for its parameters."""

from fastlex.js.kinds import Kind
from fastlex.js.tokens import Token
from fastlex.node import Field, Node, spells
from lint.js.early.checking import check
from lint.js.early.classes import is_constructor
from lint.js.early.state import (
    AWAIT_RESERVED,
    INHERITED,
    MAY_CALL_SUPER,
    MAY_RETURN,
    MAY_USE_NEW_TARGET,
    MAY_USE_SUPER,
    PARAMETERS,
    STRICT,
    YIELD_RESERVED,
    Checker,
)
from lint.js.shapes import (
    has_simple_parameters,
    is_function_expression,
    is_method_value,
    use_strict_directive,
)

RESERVED_WORDS = AWAIT_RESERVED | YIELD_RESERVED


def check_function(c: Checker, node: Node, outer: int) -> None:
    directive = use_strict_directive(node.body)
    if directive:
        outer |= STRICT
        if not has_simple_parameters(node):
            message = "A function with default, rest or destructured parameters cannot say this"
            c.complain(directive, "misplaced-use-strict", message)
    if is_method_value(node):
        _check_accessor(c, node.parent, node)
    inner = _context_inside(c, node, outer)
    is_arrow = node.kind == Kind.ArrowFunctionExpression
    for child in node.child_nodes:
        if child.field == Field.params:
            check(c, child, inner | PARAMETERS | (outer & RESERVED_WORDS if is_arrow else 0))
        elif child.field == Field.id and not is_function_expression(node):
            check(c, child, outer)
        else:
            check(c, child, inner)


def _context_inside(c: Checker, node: Node, outer: int) -> int:
    context = MAY_RETURN
    if node.is_async:
        context |= AWAIT_RESERVED
    if node.generator:
        context |= YIELD_RESERVED
    if node.kind == Kind.ArrowFunctionExpression:
        return context | outer & ~(PARAMETERS | RESERVED_WORDS)
    if is_method_value(node):
        context |= MAY_USE_SUPER
        if is_constructor(c, node.parent) and node.parent.parent.parent.super_class:
            context |= MAY_CALL_SUPER
    return context | MAY_USE_NEW_TARGET | outer & INHERITED


def _check_accessor(c: Checker, member: Node, function: Node) -> None:
    first = function.params[0]
    if c.typescript and spells(first, "this"):
        first = first.next
    if member.operator == Token.Get and first:
        c.complain(first, "accessor-parameters", "A getter takes no parameters")
    elif member.operator == Token.Set and (
        not first or first.next or first.kind == Kind.RestElement
    ):
        c.complain(member.key, "accessor-parameters", "A setter takes exactly one parameter")
