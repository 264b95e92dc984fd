"""Disallow comparing with `-0`.

`x === -0` is also true for `+0`.

Bad:

```js
const isNegativeZero = value === -0;
```

Good:

```js
const isNegativeZero = Object.is(value, -0);
```
"""

from lint import Context, Node, Rule
from lint.js.literals import number_value
from lint.js.navigation import COMPARISON

rule = Rule("no-compare-neg-zero")


@rule.on(
    "UnaryExpression",
    operators=("-",),
    where={
        "parent.operator": COMPARISON,
        "argument.kind": "NumericLiteral",
        "argument.containing": "0",
    },
)
def check(context: Context, node: Node) -> None:
    comparison = node.parent
    if number_value(node.argument) == 0:
        message = f"`{comparison.operator}` cannot tell `-0` from `0`. Use `Object.is`"
        context.report(comparison, message)
