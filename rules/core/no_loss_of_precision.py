"""Disallow a number with more digits than a double can hold.

The program gets a different number from the one that is written.

Bad:

```js
const id = 9007199254740993;
```

Good:

```js
const id = 9007199254740993n;
```
"""

from math import isinf

from lint import Context, Node, Rule
from lint.js.literals import integer_value, number_value

rule = Rule("no-loss-of-precision", aliases=("@typescript-eslint/no-loss-of-precision",))

MOST_DIGITS = 100


@rule.on("NumericLiteral", where={"passes": "may_lose_precision"})
def check(context: Context, node: Node) -> None:
    value = number_value(node)
    if value and (isinf(value) or not _is_exact(node, value)):
        context.report(node, f"This number loses precision, and becomes {value!r}")


def _is_exact(node: Node, value: float) -> bool:
    """Whether the value, rounded to as many digits as were written, gives those digits."""
    if (exact := integer_value(node)) is not None:
        return exact == value

    from decimal import ROUND_HALF_UP, Decimal, localcontext

    text = node.text.lower().replace("_", "")
    mantissa = text.partition("e")[0].removesuffix(".")
    digits = mantissa.replace(".", "").lstrip("0") if "." in mantissa else mantissa.strip("0")
    with localcontext(prec=len(digits), rounding=ROUND_HALF_UP):
        return len(digits) <= MOST_DIGITS and +Decimal(value) == Decimal(text)
