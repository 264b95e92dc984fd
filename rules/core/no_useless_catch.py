"""Disallow a `catch` that only throws the error again.

The program does the same without it.

Bad:

```js
try {
  load();
} catch (error) {
  throw error;
}
```

Good:

```js
try {
  load();
} catch (error) {
  throw new Error("Cannot load", { cause: error });
}
```
"""

from lint import Context, Node, Rule

rule = Rule("no-useless-catch")


@rule.on("CatchClause", where={"body.first_child.kind": "ThrowStatement"})
def check(context: Context, node: Node) -> None:
    first = node.body.first_child
    is_named = node.param.kind == first.argument.kind == "Identifier"
    if is_named and first.argument.word == node.param.word:
        useless = node if node.parent.finalizer else node.parent
        context.report(useless.first_token, f"This `{useless.word}` only throws the error again")
