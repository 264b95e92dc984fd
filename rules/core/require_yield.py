"""A generator must have a `yield`.

Without one, it was probably not meant to be a generator. An empty one is allowed.

Bad:

```js
function* numbers() {
  return 1;
}
```

Good:

```js
function* numbers() {
  yield 1;
}
```
"""

from lint import Context, Node, Rule
from lint.js.navigation import FUNCTIONS, head_of

rule = Rule("require-yield")


@rule.on("FunctionDeclaration", "FunctionExpression", flag="generator")
def check(context: Context, node: Node) -> None:
    if node.body.statements and not node.body.descendants("YieldExpression", outside=FUNCTIONS):
        is_method = node.field == "value" and node.parent.generator
        context.report(head_of(node.parent if is_method else node), "This generator never yields")
