"""Disallow `extends any` and `extends unknown` on a type parameter.

Neither rules out any type. Mapped types treat `extends any` a little differently, so removing that
is an unsafe fix.

Bad:

```ts
function first<T extends unknown>(items: T[]) {}
```

Fixed:

```ts
function first<T>(items: T[]) {}
```
"""

from lint import Context, Edit, Fix, Node, Rule
from lint.js.analysis import TYPESCRIPT_DIALECTS

rule = Rule(
    "ts/no-unnecessary-type-constraint", since=2, dialects=TYPESCRIPT_DIALECTS, severity="off"
)


@rule.on("TSTypeParameter", where={"constraint.kind": "TSKeywordType", "field": "params"})
def check(context: Context, parameter: Node) -> None:
    constraint = parameter.constraint
    if constraint.text not in ("any", "unknown"):
        return
    end = constraint.end if parameter.default else parameter.end
    edit = Edit(parameter.name.end, end, "," if _needs_comma(context, parameter) else "")
    fix = Fix("Remove the constraint", edit, safe=constraint.text == "unknown")
    context.report(parameter, f"Every type extends `{constraint.text}`", fix)


def _needs_comma(context: Context, parameter: Node) -> bool:
    """Whether an arrow's `<T>` needs a comma, not to be read as a tag outside a `.ts` file."""
    if context.dialect == "ts" or parameter.parent.parent.kind != "ArrowFunctionExpression":
        return False
    return (
        not parameter.previous and not parameter.default and parameter.last_token.next.text == ">"
    )
