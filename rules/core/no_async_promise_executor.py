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


@rule.on("NewExpression")
def check(context: Context, node: Node) -> None:
    for executor in node.arguments[:1]:
        if executor.is_async and node.callee.text == "Promise":
            context.report(executor.first_token, "An error in an async executor is lost")
