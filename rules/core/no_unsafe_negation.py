"""Disallow `!` on the left of `in` and `instanceof`.

It negates the left operand alone, and not the whole test.

Bad:

```js
if (!key in cache) load(key);
```

Fixed:

```js
if (!(key in cache)) load(key);
```
"""

from lint import Context, Fix, Node, Rule, insert

rule = Rule("no-unsafe-negation", options={"enforceForOrderingRelations": False})

RELATIONS = ("in", "instanceof")


@rule.on(
    "BinaryExpression",
    operators=(*RELATIONS, "<", "<=", ">", ">="),
    where={"left.operator": "!", "left.parenthesized": False},
)
def check(context: Context, node: Node) -> None:
    left = node.left
    if node.operator in RELATIONS or context.options["enforceForOrderingRelations"]:
        edits = insert(left.first_token.end, "("), insert(node.end, ")")
        fix = Fix("Negate the whole test", *edits, safe=False)
        context.report(left, f"This `!` applies only to the left of `{node.operator}`", fix)
