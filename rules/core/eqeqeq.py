"""Require `===` and `!==`.

`==` converts its operands by rules that few remember: `[] == false`. The fix is safe where both
sides are known to have one type.

Bad:

```js
if (typeof name == "string") greet(name);
```

Fixed:

```js
if (typeof name === "string") greet(name);
```
"""

from lint import Context, Fix, Node, Rule, replace
from lint.js.literals import LITERALS, string_value

rule = Rule(
    "eqeqeq",
    severity="off",
    options={"mode": ("always", "smart"), "null": ("always", "ignore")},
    positional=("mode",),
)


@rule.on("BinaryExpression", operators=("==", "!="))
def check(context: Context, node: Node) -> None:
    left, right = _type_of(node.left), _type_of(node.right)
    is_same_type = left is not None and left == right
    with_null = "NullLiteral" in (left, right)
    if with_null and context.options["null"] == "ignore":
        return
    with_typeof = "typeof" in (node.left.operator, node.right.operator)
    if context.options["mode"] == "smart" and (with_null or with_typeof or is_same_type):
        return
    operator = node.left.last_token.next
    while operator.text == ")":
        operator = operator.next
    strict = f"{node.operator}="
    fix = Fix(f"Write `{strict}`", replace(operator, strict), safe=is_same_type)
    context.report(operator, f"Use `{strict}`, as `{node.operator}` converts its operands", fix)


def _type_of(node: Node) -> str | None:
    """Named for the kind of its literals."""
    if node.operator == "typeof" or string_value(node) is not None:
        return "StringLiteral"
    return node.kind if node.kind in LITERALS else None
