"""Disallow an optional chain where `undefined` would throw.

The `?.` says that the value may be missing, and what surrounds it then fails with a `TypeError`.

Bad:

```js
const { name } = response?.user;
```

Good:

```js
const { name } = response?.user ?? {};
```
"""

from lint import Context, Node, Rule
from lint.js.remembering import outermost

rule = Rule("no-unsafe-optional-chaining", options={"disallowArithmeticOperators": False})

ARITHMETIC = ("+", "-", "*", "/", "%", "**")
DESTRUCTURING = ("ObjectPattern", "ArrayPattern")


@rule.on("MemberExpression", "CallExpression", flag="optional", where={"passes": "may_be_operand"})
def check(context: Context, chain: Node) -> None:
    while chain.parent.in_chain and chain == chain.parent.first_child and not chain.parenthesized:
        chain = chain.parent
        if chain.optional:
            return  # the last `?.` speaks for the chain
    if chain.kind == "TSNonNullExpression":
        return
    value = outermost(context, chain, _passes_undefined_on)
    if _throws_if_undefined(value):
        context.report(chain, "If this chain gives `undefined`, a `TypeError` follows")
    elif context.options["disallowArithmeticOperators"] and _is_arithmetic_operand(value):
        context.report(chain, "If this chain gives `undefined`, the result is `NaN`")


def _passes_undefined_on(node: Node) -> bool:
    parent = node.parent
    if parent.kind == "LogicalExpression":
        return node.field == "right" or parent.operator == "&&"
    if parent.kind == "ConditionalExpression":
        return node.field != "test"
    if parent.kind == "SequenceExpression":
        return not node.next
    return parent.kind in ("AwaitExpression", "ParenthesizedExpression")


def _throws_if_undefined(node: Node) -> bool:
    parent = node.parent
    if node.field in ("callee", "object", "tag", "super_class"):
        return not parent.optional
    if node.field not in ("right", "init"):
        return parent.kind == "SpreadElement" and parent.field != "properties"
    if parent.kind == "ForOfStatement" or parent.operator in ("in", "instanceof"):
        return True
    return parent.kind != "ForInStatement" and parent.first_child.kind in DESTRUCTURING


def _is_arithmetic_operand(node: Node) -> bool:
    return node.parent.operator.removesuffix("=") in ARITHMETIC
