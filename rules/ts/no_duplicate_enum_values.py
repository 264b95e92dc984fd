"""Disallow two members of an enum with one value.

The program cannot tell them apart, and the repeat is usually a line that was copied.

Bad:

```ts
enum Status { Open = "open", Closed = "open" }
```

Good:

```ts
enum Status { Open = "open", Closed = "closed" }
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import TYPESCRIPT_DIALECTS
from lint.js.literals import number_value, string_value

rule = Rule("ts/no-duplicate-enum-values", since=2, dialects=TYPESCRIPT_DIALECTS, severity="off")


@rule.on("TSEnumBody")
def check(context: Context, body: Node) -> None:
    owners: dict[str, Node] = {}
    for member in body.members:
        value = _value_of(member.init)
        # `repr` tells `-0` from `0`, and `"1"` from `1`.
        first = member if value is None else owners.setdefault(repr(value), member)
        if first != member:
            context.report(member, f"`{first.key.text}` already has this value")


def _value_of(node: Node) -> str | float | None:
    if node.kind == "NumericLiteral":
        return number_value(node)
    if node.kind != "UnaryExpression" or node.operator not in ("+", "-"):
        return string_value(node)
    operand = _value_of(node.argument)
    number = _number_in(operand) if isinstance(operand, str) else operand
    return -number if number is not None and node.operator == "-" else number


def _number_in(text: str) -> float | None:
    """What `+text` gives, if that is a number."""
    text = text.strip() or "0"
    if "_" in text or (text.lstrip("+-").isalpha() and not text.endswith("Infinity")):
        return None
    try:
        return float(int(text, 0) if text[1:2].isalpha() and text[0] == "0" else text)
    except (ValueError, OverflowError):
        return None
