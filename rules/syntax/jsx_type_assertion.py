"""Where `<` opens an element, a type assertion is written with `as`.

The fix is unsafe for a type that could name a component, whose closing tag may be missing.

Bad:

```tsx
const value = <any>input;
```

Fixed:

```tsx
const value = input as any;
```
"""

from fastlex.problem import Problem
from lint import Context, Edit, Fix, Rule, insert
from rules.syntax.shared.places import node_of

rule = Rule(
    "jsx-type-assertion",
    group="syntax",
    code="TSRX1001",
    code_dialects=("tsrx",),
    found_in=("fastlex.js.jsx_lookalikes",),
)

# The fields in which an `as` needs no parentheses to keep its operand.
WHOLE_EXPRESSIONS = ("arguments", "elements", "init", "value")


@rule.mends
def mend(context: Context, problem: Problem) -> Fix | None:
    assertion = node_of(context, problem, "TSTypeAssertion")
    if not assertion:
        return None
    asserted, parent = assertion.type_annotation, assertion.parent
    is_whole = (
        assertion.parenthesized
        or assertion.field in WHOLE_EXPRESSIONS
        or parent.kind in ("JSXExpressionContainer", "ReturnStatement", "TSAsExpression")
        or (parent.kind == "AssignmentExpression" and assertion.field == "right")
    )
    opener, closer = ("", "") if is_whole else ("(", ")")
    is_like_tag = asserted.text[0].isupper() and asserted.kind == "TSTypeReference"
    operand = asserted.last_token.next.next  # past the `>`
    return Fix(
        f"Write `as {asserted.text}`",
        Edit(assertion.start, operand.start, opener),
        insert(assertion.end, f" as {asserted.text}{closer}"),
        safe=not is_like_tag or bool(asserted.type_arguments),
    )
