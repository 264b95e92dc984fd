"""Disallow comparisons and short circuits whose outcome is known beforehand.

They mostly come from a wrong guess about precedence, or from comparing objects by value.

Bad:

```js
const total = price + tax ?? 0;
const isEmpty = items === [];
```

Good:

```js
const total = price + (tax ?? 0);
const isEmpty = items.length === 0;
```
"""

from lint import Context, Node, Rule
from lint.js.literals import LITERALS, is_known_literal, string_value
from lint.js.navigation import COMPARISON, EQUALITY, LOGICAL_ASSIGNMENT, is_global
from rules.core.shared.constancy import FRESH_OBJECTS, is_constant, is_constant_boolean, result_of

rule = Rule("no-constant-binary-expression")

NEW_OBJECTS = (*FRESH_OBJECTS, "ArrayExpression", "RegExpLiteral")
OF_KNOWN_TYPE = (*NEW_OBJECTS, *LITERALS, "NewExpression", "TemplateLiteral", "UpdateExpression")
GIVE_BOOLEANS = (*COMPARISON, "in", "instanceof", "!", "delete")
CONVERSIONS = ("String", "Number")
BUILT_IN_CLASSES = """
AggregateError Array ArrayBuffer BigInt64Array BigUint64Array Boolean DataView Date Error EvalError
FinalizationRegistry Float16Array Float32Array Float64Array Function Int16Array Int32Array Int8Array
Map Number Object Promise Proxy RangeError ReferenceError RegExp Set SharedArrayBuffer String
SyntaxError TypeError URIError Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakRef
WeakSet
"""


@rule.on("LogicalExpression", operators=("&&", "||"), where={"left.passes": "may_be_constant"})
def check_short_circuit(context: Context, node: Node) -> None:
    if is_constant(context, node.left, as_boolean=True):
        context.report(node.left, f"The left of `{node.operator}` is always truthy or always falsy")


@rule.on("LogicalExpression", operators=("??",), where={"left.passes": "may_have_known_type"})
def check_fallback(context: Context, node: Node) -> None:
    if _has_known_nullishness(context, node.left):
        context.report(node.left, "The left of `??` is always nullish or never nullish")


@rule.on("BinaryExpression", operators=EQUALITY, where={"passes": "may_be_settled"})
def check_comparison(context: Context, node: Node) -> None:
    left, right, is_strict = node.left, node.right, node.operator in ("===", "!==")
    for one, other in (left, right), (right, left):
        if _is_settled(context, one, other, is_strict):
            context.report(other, f"Comparing this with `{one.text}` always gives the same result")
            return
    new = [side for side in (left, right) if _is_new(context, side)]
    if len(new) >= (1 if is_strict else 2):
        context.report(new[0], "A new object is never equal to another object")


def _is_settled(context: Context, one: Node, other: Node, is_strict: bool) -> bool:
    if _is_nullish(context, one):
        return _has_known_nullishness(context, other)
    if not is_constant_boolean(context, one):
        return False
    other = result_of(other)
    if is_constant_boolean(context, other) or is_global(context, other, "undefined"):
        return True
    return _is_never_boolean(context, other) if is_strict else _has_fixed_number(other)


def _is_nullish(context: Context, node: Node) -> bool:
    return (
        node.kind == "NullLiteral"
        or node.operator == "void"
        or is_global(context, node, "undefined")
    )


def _has_known_nullishness(context: Context, node: Node) -> bool:
    node = result_of(node)
    if node.operator == "??":
        fallback = result_of(node.right)
        return not _is_nullish(context, fallback) and _has_known_nullishness(context, fallback)
    return (
        _is_never_boolean(context, node)
        or node.operator in GIVE_BOOLEANS
        or is_global(context, node, "undefined")
        or (node.kind == "CallExpression" and is_global(context, node.callee, "Boolean"))
    )


def _is_never_boolean(context: Context, node: Node) -> bool:
    """Whether a value is surely no boolean, or is a boolean literal, which is as well known."""
    if node.kind in ("BinaryExpression", "UnaryExpression", "AssignmentExpression"):
        return node.operator not in GIVE_BOOLEANS and node.operator not in LOGICAL_ASSIGNMENT
    if node.kind == "CallExpression":
        return is_global(context, node.callee, *CONVERSIONS)
    return node.kind in OF_KNOWN_TYPE


def _has_fixed_number(node: Node) -> bool:
    """Whether a value always converts to the same number.

    `==` compares with a boolean by turning both sides into numbers, and `[x]` may be any.
    """
    if node.kind == "ArrayExpression":
        values = [each for each in node.elements if each.kind not in ("Elision", "SpreadElement")]
        return not node.elements or len(values) > 1
    if node.kind == "TemplateLiteral":
        return string_value(node) is not None
    return (
        node.kind in FRESH_OBJECTS or is_known_literal(node) or node.operator in ("void", "typeof")
    )


def _is_new(context: Context, node: Node) -> bool:
    node = result_of(node)
    if node.kind == "ConditionalExpression":
        return _is_new(context, node.consequent) and _is_new(context, node.alternate)
    if node.kind == "NewExpression":  # any other constructor might return an old object
        return is_global(context, node.callee, *BUILT_IN_CLASSES.split())
    return node.kind in NEW_OBJECTS
