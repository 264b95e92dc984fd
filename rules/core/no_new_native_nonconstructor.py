"""Disallow `new Symbol()` and `new BigInt()`.

Both throw. They are functions, for all their capital letters.

Bad:

```js
const id = new Symbol("id");
```

Fixed:

```js
const id = Symbol("id");
```
"""

from lint import Context, Edit, Fix, Node, Rule
from lint.js.navigation import is_global

rule = Rule("no-new-native-nonconstructor", since=2, severity="off", aliases=("no-new-symbol",))

FUNCTIONS = ("Symbol", "BigInt")


@rule.on("NewExpression", where={"callee.word": FUNCTIONS})
def check(context: Context, node: Node) -> None:
    name = node.callee
    if is_global(context, name, *FUNCTIONS):
        is_plain = not name.parenthesized and name.end < node.end
        fix = Fix("Remove `new`", Edit(node.start, name.start, ""), safe=False)
        context.report(name, f"`{name.word}` is no constructor", fix if is_plain else None)
