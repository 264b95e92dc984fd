"""Disallow an async function as the executor of a promise.

An error that it throws is lost, and does not reject the promise.

Bad:

```js
new Promise(async (resolve) => resolve(await load()));
```

Good:

```js
new Promise((resolve, reject) => load().then(resolve, reject));
```
"""

from lint import Context, Node, Rule

rule = Rule("no-async-promise-executor")


@rule.on("NewExpression", where={"callee.word": "Promise", "arguments.is_async": True})
def check(context: Context, node: Node) -> None:
    context.report(node.arguments[0].first_token, "An error in an async executor is lost")
