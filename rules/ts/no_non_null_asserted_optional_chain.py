"""Disallow `!` after an optional chain.

`?.` is there to give `undefined`, and `!` says that it never does.

Bad:

```ts
const city = user?.address!;
```

Fixed:

```ts
const city = user?.address;
```
"""

from lint import Context, Fix, Node, Rule, remove
from lint.js.analysis import TYPESCRIPT_DIALECTS

rule = Rule(
    "ts/no-non-null-asserted-optional-chain",
    since=2,
    dialects=TYPESCRIPT_DIALECTS,
    severity="warning",
)


@rule.on("TSNonNullExpression", where={"expression.in_chain": True})
def check(context: Context, node: Node) -> None:
    goes_on = node.parent.in_chain and node.field in ("object", "callee", "expression")
    if node.in_chain and goes_on and not node.parenthesized:
        return  # in `a?.b!.c`, the `!` is about `b` alone
    fix = Fix("Remove the `!`", remove(node.last_token), safe=False)
    place = node if node.in_chain else node.expression
    context.report(place, "An optional chain may give `undefined`, whatever `!` says", fix)
