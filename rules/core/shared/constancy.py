"""What can be told of an expression's value without running it."""

from lint import Context, Node, per_file
from lint.js.literals import LITERALS, holds_merge_field, is_known_literal, is_truthy, unescape
from lint.js.navigation import is_global

FRESH_OBJECTS = (
    "ObjectExpression",
    "FunctionExpression",
    "ArrowFunctionExpression",
    "ClassExpression",
)


def result_of(node: Node) -> Node:
    """The part that gives its value to `(a, b)` or to `a = b`."""
    while node.kind == "SequenceExpression" or (
        node.kind == "AssignmentExpression" and node.operator == "="
    ):
        node = node.child_nodes[-1]
    return node


def is_constant(context: Context, node: Node, as_boolean: bool) -> bool:
    """Whether the value is always the same or, `as_boolean`, always truthy or always falsy."""
    node = result_of(node)
    kind = node.kind
    if kind in LITERALS:
        return is_known_literal(node)
    if kind in FRESH_OBJECTS or kind == "Elision":
        return True
    if kind == "LogicalExpression":
        return _is_constant_chain(context, node, as_boolean)
    if kind == "BinaryExpression":
        return node.operator != "in" and _are_constant(context, [node.right, node.left])
    if kind == "UnaryExpression":
        if node.operator == "void" or (node.operator == "typeof" and as_boolean):
            return True
        return is_constant(context, node.argument, as_boolean=node.operator == "!")
    if kind == "TemplateLiteral" and not holds_merge_field(node):
        has_text = any(
            unescape(part.text[1:].removesuffix("${")) not in ("", "`") for part in node.parts[::2]
        )
        return (as_boolean and has_text) or _are_constant(context, node.parts[1::2])
    if kind == "ArrayExpression":
        return as_boolean or _are_constant(context, node.elements)
    if kind == "SpreadElement":
        return is_constant(context, node.argument, as_boolean)
    if kind == "AssignmentExpression":
        return as_boolean and _decides(context, node, node.operator.removesuffix("="))
    if kind == "CallExpression":
        return is_constant_boolean(context, node)
    return as_boolean if kind == "NewExpression" else is_global(context, node, "undefined")


def is_constant_boolean(context: Context, node: Node) -> bool:
    """Whether a value is always the same boolean, as `true`, `![]` and `Boolean(1)` are."""
    if node.kind == "CallExpression" and is_global(context, node.callee, "Boolean"):
        return all(is_constant(context, first, as_boolean=True) for first in node.arguments[:1])
    if node.kind == "UnaryExpression" and node.operator == "!":
        return is_constant(context, node.argument, as_boolean=True)
    return node.kind == "BooleanLiteral"


def _are_constant(context: Context, nodes: list[Node]) -> bool:
    for node in nodes:
        if not is_constant(context, node, as_boolean=False):
            return False
    return True


def _is_constant_chain(context: Context, node: Node, as_boolean: bool) -> bool:
    known, key = _known(context), (node, as_boolean)
    if key not in known:
        left = is_constant(context, node.left, as_boolean)
        right = is_constant(context, node.right, as_boolean)
        known[key] = (left and (right or _decides(context, node.left, node.operator))) or (
            right and as_boolean and _decides(context, node.right, node.operator)
        )
    return known[key]


def _decides(context: Context, node: Node, operator: str) -> bool:
    """Whether an operand settles the result, as `true` does for `||` and `0` for `&&`."""
    if operator not in ("||", "&&"):
        return False
    if is_known_literal(node):
        return is_truthy(node) == (operator == "||")
    if node.operator == operator + "=":
        return _decides(context, node.right, operator)
    if node.operator != operator:
        return node.operator == "void" and operator == "&&"
    known, key = _known(context), (node, operator)
    if key not in known:
        known[key] = _decides(context, node.right, operator) or _decides(
            context, node.left, operator
        )
    return known[key]


@per_file
def _known(context: Context) -> dict[tuple[Node, object], bool]:
    """The answers so far, since each link of `a || b || ...` asks about all those before it."""
    return {}
