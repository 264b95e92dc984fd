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
from lint.js.navigation import own_returns
from rules.core.accessors import is_descriptor_accessor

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


@rule.on("Identifier", "StringLiteral", words=("set", '"set"', "'set'"))
def check_descriptor(context: Context, key: Node) -> None:
    if key.field == "key" and is_descriptor_accessor(context, key.parent, "set"):
        check(context, key.parent)
