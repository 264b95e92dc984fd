"""Require or disallow braces around the body of an arrow function.

`as-needed` leaves them out where the body only returns a value, `always` requires them, and `never`
forbids them. `requireReturnForObjectLiteral` keeps them around a returned object.

Bad:

```js
const double = (value) => {
  return value * 2;
};
```

Fixed:

```js
const double = (value) => value * 2;
```
"""

from lint import Context, Edit, Fix, Node, Rule, insert
from lint.js.navigation import spelling_of
from rules.core.shared.punctuation import continues, with_parentheses

rule = Rule(
    "arrow-body-style",
    since=2,
    severity="off",
    options={"mode": ("as-needed", "always", "never"), "requireReturnForObjectLiteral": False},
    positional=("mode",),
)


@rule.on("ArrowFunctionExpression", unless={"body.directive": True})
def check(context: Context, node: Node) -> None:
    mode, body = context.options["mode"], node.body
    if body.kind != "BlockStatement":
        if _needs_braces(context, body):
            context.report(body, "Put this body in braces", _add_braces(node))
        return
    only = body.first_child
    only_returns = only.kind == "ReturnStatement" and not only.next
    if mode == "never" or (only_returns and not _needs_braces(context, only.argument)):
        fix = _remove_braces(context, node, only.argument) if only_returns else None
        context.report(body, "Write this body as an expression, with no braces", fix)


def _needs_braces(context: Context, value: Node) -> bool:
    mode, for_objects = context.options["mode"], context.options["requireReturnForObjectLiteral"]
    return bool(
        mode == "always"
        or (mode == "as-needed" and for_objects and value.kind == "ObjectExpression")
    )


def _add_braces(arrow: Node) -> Fix:
    body, whole = arrow.body, with_parentheses(arrow.body)
    if body.kind == "ObjectExpression" and (whole.start, whole.end) == (
        body.start - 1,
        body.end + 1,
    ):
        edits = Edit(whole.start, body.start, "{ return "), Edit(body.end, whole.end, "; }")
    else:
        edits = insert(whole.start, "{ return "), insert(whole.end, "; }")
    return Fix("Add braces", *edits, safe=body.kind != "ParenthesizedExpression")  # a JSDoc cast


def _remove_braces(context: Context, arrow: Node, value: Node) -> Fix | None:
    if not value or continues(arrow.last_token.next):
        return None
    whole = with_parentheses(value)
    wraps = whole.start == value.start and _needs_parentheses(arrow, value)
    if (wraps or _may_end_in_parameters(value)) and _precedes_return_type(context, arrow):
        return None
    opening = Edit(arrow.body.start, whole.start, "(" * wraps)
    return Fix("Remove the braces", opening, Edit(whole.end, arrow.end, ")" * wraps))


def _may_end_in_parameters(value: Node) -> bool:
    """Whether a value ends in parentheses that could start an arrow function."""
    is_call = value.kind == "CallExpression" and value.callee.word != "async"
    return value.parenthesized or (value.last_token.text == ")" and not is_call)


def _precedes_return_type(context: Context, arrow: Node) -> bool:
    """Whether TypeScript could read a type after the arrow, as in `c ? () => (a) : b => b`."""
    colon = arrow.last_token.next
    if colon.text != ":":
        return False
    holder = arrow.ancestor("ConditionalExpression", "SwitchCase")
    while holder and holder.end <= colon.start:
        holder = holder.ancestor("ConditionalExpression", "SwitchCase")
    return context.source.find(b"=>", colon.end, holder.end) >= 0


def _needs_parentheses(arrow: Node, value: Node) -> bool:
    """Whether a returned value needs parentheses to be an arrow's body.

    In the head of a `for`, a bare `in` would be read as the loop's.
    """
    if arrow.ancestor("ForStatement").init.contains(arrow) and "in" in spelling_of(value):
        return True
    return value.first_token.text == "{" or value.kind == "SequenceExpression"
