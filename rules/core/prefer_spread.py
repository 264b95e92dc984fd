"""Require spread arguments in place of `.apply()`.

They say the same, without naming the receiver twice. The fix is unsafe, as `apply` also takes
`undefined` and objects that cannot be iterated.

Bad:

```js
const most = Math.max.apply(Math, sizes);
```

Fixed:

```js
const most = Math.max(...sizes);
```
"""

from lint import Context, Edit, Fix, Node, Rule
from lint.js.literals import property_name
from lint.js.navigation import spelling_of
from rules.core.shared.global_values import spellings_of
from rules.core.shared.punctuation import token_after, with_parentheses

rule = Rule("prefer-spread", since=2, severity="off")


@rule.on(
    "CallExpression",
    where={"callee.property.word": spellings_of("apply"), "arguments.next.next.kind": "Absent"},
    unless={"arguments.next.kind": ("Absent", "ArrayExpression", "SpreadElement")},
)
def check(context: Context, call: Node) -> None:
    function, (receiver, values) = call.callee.object, call.arguments
    if function.kind == "MemberExpression":
        is_plain_call = spelling_of(function.object) == spelling_of(receiver)
    else:
        is_plain_call = receiver.text in ("null", "undefined") or receiver.operator == "void"
    if is_plain_call and property_name(call.callee):
        edit = Edit(token_after(function).start, with_parentheses(values).start, "(...")
        fix = (
            None
            if call.in_chain or call.callee.parenthesized
            else Fix("Spread the arguments", edit, safe=False)
        )
        context.report(call, "Use spread arguments in place of `.apply()`", fix)
