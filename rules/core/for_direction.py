"""A `for` loop must move its counter towards its limit.

A counter that moves away makes the loop run forever.

Bad:

```js
for (let index = 0; index < 10; index--) show(index);
```

Good:

```js
for (let index = 0; index < 10; index++) show(index);
```
"""

import operator

from lint import Context, Node, Rule
from lint.js.analysis import scopes_of
from lint.js.literals import number_value
from lint.js.navigation import head_of
from lint.js.remembering import per_argument
from lint.js.scopes import Variable

rule = Rule("for-direction")

NEEDED_DIRECTION = {"<": 1, "<=": 1, ">": -1, ">=": -1}  # of a counter on the left
DIRECTION = {"++": 1, "+=": 1, "+": 1, "--": -1, "-=": -1, "-": -1}
ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}


@rule.on("ForStatement")
def check(context: Context, node: Node) -> None:
    test, update = node.test, node.update
    counter = update.first_child
    if test.operator not in NEEDED_DIRECTION or counter.kind != "Identifier":
        return
    if update.kind == "UpdateExpression":
        step: float = DIRECTION[update.operator]
    elif update.operator in ("+=", "-="):
        step = DIRECTION[update.operator] * (_value_of(context, update.right) or 0)
    else:
        return
    for side, sign in (test.left, 1), (test.right, -1):
        if side.text == counter.text and step * sign * NEEDED_DIRECTION[test.operator] < 0:
            context.report(head_of(node), f"`{counter.text}` moves away from the loop's limit")


def _value_of(context: Context, node: Node) -> float | None:
    if node.kind == "UnaryExpression" and node.operator in DIRECTION:
        value = _value_of(context, node.argument)
        return value and value * DIRECTION[node.operator]
    if node.kind == "BinaryExpression" and node.operator in ARITHMETIC:
        left, right = _value_of(context, node.left), _value_of(context, node.right)
        return ARITHMETIC[node.operator](left, right) if left is not None and right else None
    if node.kind == "BooleanLiteral":
        return node.text == "true"
    if node.kind == "Identifier":
        variable = scopes_of(context).variable_of(node)
        if variable and not variable.is_reassigned:
            declarator = _declarator_of(context, variable)
            if declarator.id.kind == "Identifier" and declarator.end <= node.start:
                return _value_of(context, declarator.init)
    return number_value(node)


@per_argument
def _declarator_of(context: Context, variable: Variable) -> Node:
    return variable.declarations[0].node
