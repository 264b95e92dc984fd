"""Disallow `debugger` statements.

One that is left behind stops the program for anyone who has the developer tools open.

Bad:

```js
function check(value) {
  debugger;
  return value > 0;
}
```

Good:

```js
function check(value) {
  return value > 0;
}
```
"""

from lint import Context, Node, Rule

rule = Rule("no-debugger")


@rule.on("DebuggerStatement")
def check(context: Context, node: Node) -> None:
    context.report(node, "Remove this `debugger` statement")
