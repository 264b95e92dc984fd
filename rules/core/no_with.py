"""Disallow `with` statements.

Inside one, nobody can tell which names are variables. In strict mode it is a syntax error.

Bad:

```js
with (point) draw(x, y);
```

Good:

```js
draw(point.x, point.y);
```
"""

from lint import Context, Node, Rule
from lint.js.navigation import head_of

rule = Rule("no-with", since=2, severity="off")


@rule.on("WithStatement")
def check(context: Context, node: Node) -> None:
    context.report(head_of(node), "Name the object in place of `with`")
