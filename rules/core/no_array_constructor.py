"""Disallow `Array(a, b)` and `new Array()`.

A literal says the same, and does not turn into a length when one number is left. `Array(length)`
and `new Array<T>()` are allowed. In TypeScript the fix is unsafe, since it can change the inferred
type.

Bad:

```js
const sizes = new Array(1, 2, 3);
```

Fixed:

```js
const sizes = [1, 2, 3];
```
"""

from lint import Context, Edit, Fix, Node, Rule
from lint.js.exposure import is_type_checked
from lint.js.navigation import is_global
from rules.core.shared.punctuation import follows_open_statement, token_after

rule = Rule(
    "no-array-constructor",
    since=2,
    severity="off",
    aliases=("@typescript-eslint/no-array-constructor",),
)


@rule.on(
    "CallExpression",
    "NewExpression",
    where={"callee.word": "Array", "type_arguments.kind": "Absent"},
)
def check(context: Context, node: Node) -> None:
    is_length = len(node.arguments) == 1 and node.arguments[0].kind != "SpreadElement"
    if not is_length and is_global(context, node.callee, "Array"):
        context.report(node, "Write an array literal", _fix(context, node))


def _fix(context: Context, node: Node) -> Fix:
    opening = token_after(node.callee)
    opening = opening.next if node.optional else opening
    inside = context.text(opening.end, node.end - 1) if opening.start < node.end else ""
    literal = ";" * follows_open_statement(node) + f"[{inside}]"
    plain = [each for each in node.arguments if each.kind != "SpreadElement"]
    may_be_length = bool(node.arguments) and len(plain) <= 1
    is_safe = not (may_be_length or node.optional or is_type_checked(context))
    return Fix("Write a literal", Edit(node.start, node.end, literal), safe=is_safe)
