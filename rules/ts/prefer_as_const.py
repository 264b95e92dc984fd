"""Require `as const` where a literal's type repeats the literal.

It says the value once.

Bad:

```ts
let mode = "dark" as "dark";
```

Fixed:

```ts
let mode = "dark" as const;
```
"""

from lint import Context, Fix, Node, Rule, insert, remove, replace
from lint.js.analysis import TYPESCRIPT_DIALECTS
from lint.js.literals import LITERALS

rule = Rule("ts/prefer-as-const", since=2, dialects=TYPESCRIPT_DIALECTS, severity="off")

TITLE = "Write `as const`"
MESSAGE = "This type repeats the value. Use `as const`"


@rule.on("TSAsExpression", "TSTypeAssertion", where={"type_annotation.kind": "TSLiteralType"})
def check_assertion(context: Context, node: Node) -> None:
    literal = node.type_annotation
    if _repeats(literal, node.expression):
        fix = None if literal.parenthesized else Fix(TITLE, replace(literal, "const"))
        context.report(literal, MESSAGE, fix)


@rule.on("TSTypeAnnotation", where={"type_annotation.kind": "TSLiteralType"})
def check_annotation(context: Context, annotation: Node) -> None:
    holder = annotation.parent
    value = holder.value if holder.kind == "PropertyDefinition" else holder.parent.init
    if _repeats(annotation.type_annotation, value):
        # A decorator may be told the type that is written, and `a! = 1` is an error.
        is_safe = not (holder.decorators or holder.definite) and holder.kind != "ArrayPattern"
        fix = Fix(TITLE, remove(annotation), insert(value.end, " as const"), safe=is_safe)
        context.report(annotation.type_annotation, MESSAGE, fix)


def _repeats(literal_type: Node, value: Node) -> bool:
    return value.kind in LITERALS and value.text == literal_type.value.text
