"""Disallow holes in array literals.

A doubled comma is usually a typo, and many array methods skip the hole that it leaves.

Bad:

```js
const colours = ["red", , "blue"];
```

Good:

```js
const colours = ["red", "blue"];
```
"""

from lint import Context, Node, Rule

rule = Rule("no-sparse-arrays")


@rule.on("Elision", where={"parent.kind": "ArrayExpression"})
def check(context: Context, node: Node) -> None:
    context.report(node.first_token, "This comma leaves a hole in the array")
