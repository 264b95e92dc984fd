"""The values of the expressions in JSX. See `Attribute` for the difference between the two."""

from fastlex.view import SyntaxNode as Node
from lint.js.literals import number_value, string_value, unescape
from lint.js.templates import without_types
from lint.markup.values import DYNAMIC, GAP, UNDEFINED, Value, as_number, from_text, is_nothing

EQUALS = {"==": True, "===": True, "!=": False, "!==": False}
ORDERINGS = ("<", "<=", ">", ">=")


def text_of(node: Node) -> str | None:
    """The text of a string, a template, or a sum that starts with one."""
    node, rest = without_types(node), ""
    while node.kind == "BinaryExpression" and node.operator == "+":
        node, rest = node.left, GAP
    if node.kind == "TemplateLiteral":
        pieces = (part.text[1:].removesuffix("${").removesuffix("`") for part in node.parts[::2])
        return GAP.join(map(unescape, pieces)) + rest
    text = string_value(node)
    return None if text is None else text + rest


def fixed_value(node: Node) -> Value:
    """The value that an expression always has. As in ESLint, any template is a text."""
    node = without_types(node)
    kind = node.kind
    if kind in ("StringLiteral", "TemplateLiteral"):
        text = text_of(node)
        return DYNAMIC if text is None else from_text(text)
    if kind == "NumericLiteral":
        return number_value(node)
    if kind == "BooleanLiteral":
        return node.text == "true"
    if kind in ("NullLiteral", "JSXEmptyExpression"):
        return None
    if kind == "UnaryExpression":
        return _unary(node.operator, fixed_value(node.argument))
    return UNDEFINED if kind == "Identifier" and node.word == "undefined" else DYNAMIC


def presumed_value(node: Node) -> Value:
    node = without_types(node)
    if node.kind == "ConditionalExpression":
        return presumed_value(node.consequent if presumed_value(node.test) else node.alternate)
    if node.kind == "LogicalExpression":
        left = presumed_value(node.left)
        goes_on = (
            is_nothing(left) if node.operator == "??" else bool(left) == (node.operator == "&&")
        )
        return presumed_value(node.right) if goes_on else left
    if node.kind == "UnaryExpression" and node.operator == "!":
        return not presumed_value(node.argument)
    if node.kind == "BinaryExpression" and node.operator in EQUALS:
        left, right = presumed_value(node.left), presumed_value(node.right)
        return (left == right and left is not DYNAMIC) == EQUALS[node.operator]
    if node.kind == "BinaryExpression" and node.operator in ORDERINGS:
        return False
    return fixed_value(node)


def _unary(operator: str, operand: Value) -> Value:
    if operator == "void":
        return UNDEFINED
    if operator == "!" and operand is not DYNAMIC:
        return not operand
    number = as_number(operand)
    if number is None or operator not in ("+", "-"):
        return DYNAMIC
    return -number if operator == "-" else number
