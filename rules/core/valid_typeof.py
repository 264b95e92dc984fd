"""`typeof` must be compared with a string that it can give.

A misspelt name makes a test that is never true.

Bad:

```js
if (typeof name === "strng") greet(name);
```

Good:

```js
if (typeof name === "string") greet(name);
```
"""

from lint import Context, Fix, Node, Rule, replace
from lint.js.literals import is_known_literal, string_value
from lint.js.navigation import EQUALITY, is_global

rule = Rule("valid-typeof", options={"requireStringLiterals": False})

TYPES = ("bigint", "boolean", "function", "number", "object", "string", "symbol", "undefined")


@rule.on(
    "UnaryExpression",
    operators=("typeof",),
    where={"parent.operator": EQUALITY},
    unless={"parent.right.word": [f"{quote}{name}{quote}" for name in TYPES for quote in "'\""]},
)
def check(context: Context, node: Node) -> None:
    other = node.parent.right if node.field == "left" else node.parent.left
    value = string_value(other)
    if is_global(context, other, "undefined"):
        fix = Fix("Put it in quotes", replace(other, '"undefined"'), safe=False)
        context.report(other, '`typeof` gives the string `"undefined"`', fix)
    elif value is not None or is_known_literal(other):
        if value not in TYPES:
            context.report(other, f"`typeof` never gives `{other.text}`")
    elif (
        context.options["requireStringLiterals"]
        and other.operator != "typeof"
        and other.kind != "StringLiteral"
    ):
        context.report(other, "Compare `typeof` with a string literal")
