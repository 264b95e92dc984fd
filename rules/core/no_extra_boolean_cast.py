"""Disallow `!!` and `Boolean()` where the value is made a boolean anyway.

The cast changes nothing, and hides the condition. Where types are checked, the fix is unsafe if it
could change what TypeScript narrows or reports.

Bad:

```js
if (!!user) greet(user);
```

Fixed:

```js
if (user) greet(user);
```
"""

from lint import Context, Fix, Node, Rule, replace
from lint.js.exposure import is_type_checked
from lint.js.navigation import COMPARISON, is_global, spelling_of

rule = Rule(
    "no-extra-boolean-cast",
    severity="warning",
    options={"enforceForInnerExpressions": False, "enforceForLogicalOperands": False},
)

LOOSER_THAN_CONDITIONAL = (
    "SequenceExpression",
    "AssignmentExpression",
    "ArrowFunctionExpression",
    "YieldExpression",
    "ConditionalExpression",
)
LOOSER_THAN_UNARY = (
    *LOOSER_THAN_CONDITIONAL,
    "LogicalExpression",
    "BinaryExpression",
    "TSAsExpression",
    "TSSatisfiesExpression",
)
# These would start a block or a declaration, or join the line before.
AWKWARD_START = r"[-+/<`([{]|(?:function|class|async|let)\b"


@rule.on("UnaryExpression", operators=("!",), where={"argument.operator": "!"})
def check_negation(context: Context, node: Node) -> None:
    if _is_made_boolean(context, node):
        fix = _unwrap(context, node, node.argument.argument)
        context.report(node, "This `!!` changes nothing", fix)


@rule.on("CallExpression", where={"callee.word": "Boolean"})
def check_call(context: Context, call: Node) -> None:
    if _is_cast(context, call) and _is_made_boolean(context, call):
        context.report(call, "This `Boolean()` changes nothing", _fix_call(context, call))


def _is_cast(context: Context, node: Node) -> bool:
    return is_global(context, node.callee, "Boolean")


def _is_made_boolean(context: Context, node: Node) -> bool:
    if node.field == "arguments":
        return not node.previous and _is_cast(context, node.parent)
    if node.field == "test":
        return node.parent.kind != "SwitchCase"
    return node.parent.operator == "!" or (
        _is_inner(context, node) and _is_made_boolean(context, node.parent)
    )


def _is_inner(context: Context, node: Node) -> bool:
    """Whether a node may give its value to the expression around it, as the options see it."""
    parent, takes_all = node.parent, context.options["enforceForInnerExpressions"]
    if parent.operator in ("&&", "||"):
        return bool(takes_all or context.options["enforceForLogicalOperands"])
    is_last = (parent.operator == "??" and node.field == "right") or (
        parent.kind == "SequenceExpression" and not node.next
    )
    return bool(takes_all) and (is_last or parent.kind == "ConditionalExpression")


def _fix_call(context: Context, call: Node) -> Fix | None:
    if not call.arguments:
        return Fix("Write `false`", replace(call, "false"), safe=not is_type_checked(context))
    value, *others = call.arguments
    return None if others or value.kind == "SpreadElement" else _unwrap(context, call, value)


def _unwrap(context: Context, cast: Node, value: Node) -> Fix | None:
    text = f"({value.text})" if _needs_parentheses(cast, value) else value.text
    before = cast.first_token.previous

    import re

    if _starts_statement(cast) and re.match(AWKWARD_START, text):
        return None
    joins_word = before.end == cast.start and before.text.isalpha()
    is_safe = not is_type_checked(context) or _checks_alike(cast, value)
    return Fix("Remove the cast", replace(cast, " " * joins_word + text), safe=is_safe)


def _checks_alike(cast: Node, value: Node) -> bool:
    """Whether TypeScript treats a value as it does its cast.

    `Boolean(a)` does not narrow `a`, `if (!!call)` quiets "This is always defined", and the code
    after `while (!!true)` counts as reachable.
    """
    if cast.kind == "CallExpression" or value.kind == "BooleanLiteral":
        return False
    is_branch = cast.parent.kind in ("IfStatement", "ConditionalExpression", "LogicalExpression")
    return not is_branch or value.operator in ("!", *COMPARISON)


def _starts_statement(node: Node) -> bool:
    """Whether a node starts a statement, the body of an arrow function, or a default export."""
    holder = node.ancestor("ExpressionStatement")
    return holder.start == node.start or node.first_token.previous.text in ("=>", "default")


def _needs_parentheses(cast: Node, value: Node) -> bool:
    if cast.parenthesized:
        return False
    if cast.ancestor("ForStatement").init.contains(cast) and "in" in spelling_of(value):
        return True  # a bare `in` would be read as the loop's
    if cast.parent.kind == "UnaryExpression":
        return value.kind in LOOSER_THAN_UNARY
    if cast.parent.kind == "LogicalExpression":
        return value.kind in (*LOOSER_THAN_CONDITIONAL, "LogicalExpression")
    if cast.parent.kind == "ConditionalExpression":
        return value.kind in LOOSER_THAN_CONDITIONAL
    return cast.field in ("arguments", "expressions") and value.kind == "SequenceExpression"
