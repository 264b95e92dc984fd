"""Require `===` and `!==`.

`==` converts its operands by rules that few remember: `[] == false`. The fix is safe where both
sides are known to have one type.

`smart` accepts `==` with `null`, with `typeof` and between literals of one type. With
`templatesAreLiterals`, a template that has no `${}` is such a literal. `null` set to
`ignore` accepts it with `null`, as `allow-null` does, and set to `never` requires it there.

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
from rules.core.shared.punctuation import token_after

rule = Rule(
    "eqeqeq",
    severity="off",
    options={
        "mode": ("always", "smart", "allow-null"),
        "null": ("always", "ignore", "never"),
        "templatesAreLiterals": True,
    },
    eslint_defaults={"templatesAreLiterals": False},
    positional=("mode",),
)


@rule.on("BinaryExpression", operators=("==", "!="))
def check(context: Context, node: Node) -> None:
    left, right = _type_of(node.left), _type_of(node.right)
    is_same_type = left is not None and left == right
    mode = context.options["mode"]
    if "NullLiteral" in (left, right) and (mode != "always" or context.options["null"] != "always"):
        return
    with_typeof = "typeof" in (node.left.operator, node.right.operator)
    has_template = "TemplateLiteral" in (node.left.kind, node.right.kind)
    are_alike = is_same_type and (context.options["templatesAreLiterals"] or not has_template)
    if mode != "smart" or not (with_typeof or are_alike):
        operator, strict = token_after(node.left), f"{node.operator}="
        fix = Fix(f"Write `{strict}`", replace(operator, strict), safe=is_same_type)
        context.report(operator, f"Use `{strict}`, as `{node.operator}` converts its operands", fix)


@rule.on("NullLiteral", where={"parent.operator": ("===", "!==")})
def check_null(context: Context, null: Node) -> None:
    node = null.parent
    is_second = null.field == "right" and node.left.kind == "NullLiteral"
    if context.options["null"] == "never" and not is_second:
        operator, loose = token_after(node.left), node.operator[:-1]
        fix = Fix(f"Write `{loose}`", replace(operator, loose), safe=False)
        context.report(operator, f"Compare with `null` by `{loose}`", fix)


def _type_of(node: Node) -> str | None:
    """The type of a value, as the kind of that type's literals. None if it is not known."""
    if node.operator == "typeof" or string_value(node) is not None:
        return "StringLiteral"
    return node.kind if node.kind in LITERALS else None
