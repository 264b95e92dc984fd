"""Disallow `delete` on a variable.

It removes properties, and does nothing to a declared variable. In strict mode it is a syntax error.

Bad:

```js
var cache = {};
delete cache;
```

Good:

```js
var cache = {};
cache = undefined;
```
"""

from lint import Context, Node, Rule

rule = Rule("no-delete-var", since=2, severity="off")


@rule.on("UnaryExpression", operators=("delete",), where={"argument.kind": "Identifier"})
def check(context: Context, node: Node) -> None:
    context.report(node, "A variable cannot be deleted")
