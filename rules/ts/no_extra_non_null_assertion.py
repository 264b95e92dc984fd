"""Disallow a `!` that is doubled, or that `?.` follows.

The first adds nothing, and the second says that a value is always there and that it may not be.
Removing the one before `?.` adds `undefined` to the type, so that fix is unsafe.

Bad:

```ts
const name = user!!.name;
```

Fixed:

```ts
const name = user!.name;
```
"""

from lint import Context, Fix, Node, Rule, remove
from lint.js.analysis import TYPESCRIPT_DIALECTS

rule = Rule(
    "ts/no-extra-non-null-assertion", since=2, dialects=TYPESCRIPT_DIALECTS, severity="warning"
)

TITLE = "Remove the `!`"


@rule.on("TSNonNullExpression", where={"parent.kind": "TSNonNullExpression"})
def check_doubled(context: Context, node: Node) -> None:
    if not _ends_chain(node):
        # TypeScript treats `a!` more kindly than `(a)!`, so the `!` beside the value stays.
        context.report(node, "One `!` is enough", Fix(TITLE, remove(node.parent.last_token)))


@rule.on("TSNonNullExpression", where={"parent.optional": True, "field": ("object", "callee")})
def check_before_chain(context: Context, node: Node) -> None:
    if not _ends_chain(node):
        fix = Fix(TITLE, remove(node.last_token), safe=False)
        context.report(node, "`?.` allows for a missing value, so it needs no `!`", fix)


def _ends_chain(node: Node) -> bool:
    """Whether a `!` ends a chain, as in `(a?.b!)`.

    That is what `ts/no-non-null-asserted-optional-chain` reports.
    """
    return node.in_chain and node.parenthesized
