"""A setter must not return a value.

Nothing can receive it, so it is a mistake or it misleads.

Bad:

```js
const box = {
  set size(value) {
    return resize(value);
  },
};
```

Good:

```js
const box = {
  set size(value) {
    resize(value);
  },
};
```
"""

from lint import Context, Node, Rule
from lint.js.navigation import FUNCTIONS, own_returns
from rules.core.shared.accessors import is_descriptor_accessor
from rules.core.shared.global_values import spellings_of

rule = Rule("no-setter-return")

MESSAGE = "What a setter returns is thrown away"


@rule.on("MethodDefinition", "Property", operators=("set",))
def check(context: Context, member: Node) -> None:
    body = member.value.body
    if body and body.kind != "BlockStatement":
        context.report(body, MESSAGE)
        return
    for statement in own_returns(member.value):
        if statement.argument:
            context.report(statement, MESSAGE)


@rule.on("Property", where={"key.word": spellings_of("set"), "value.kind": FUNCTIONS})
def check_descriptor(context: Context, member: Node) -> None:
    if not member.operator and is_descriptor_accessor(context, member, "set"):
        check(context, member)
