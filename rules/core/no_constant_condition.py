"""Disallow a condition that is always true or always false.

It is a typo, or was left over from debugging. `while (true)` is allowed, and so is any endless
loop that yields.

Bad:

```js
if (status === "new" || "open") show();
```

Good:

```js
if (status === "new" || status === "open") show();
```
"""

from lint import Context, Node, Rule
from lint.js.navigation import FUNCTIONS
from rules.core.shared.constancy import is_constant

rule = Rule(
    "no-constant-condition",
    options={"checkLoops": ("allExceptWhileTrue", "all", "none", True, False)},
)

MESSAGE = "This condition is always the same"


@rule.on("IfStatement", "ConditionalExpression", where={"test.passes": "may_be_constant"})
def check(context: Context, node: Node) -> None:
    if is_constant(context, node.test, as_boolean=True):
        context.report(node.test, MESSAGE)


@rule.on(
    "WhileStatement", "DoWhileStatement", "ForStatement", where={"test.passes": "may_be_constant"}
)
def check_loop(context: Context, node: Node) -> None:
    loops = context.options["checkLoops"]
    is_while_true = node.kind == "WhileStatement" and node.test.text == "true"
    if loops in ("none", False) or (loops == "allExceptWhileTrue" and is_while_true):
        return
    if is_constant(context, node.test, as_boolean=True) and not _yields(node):
        context.report(node.test, MESSAGE)


def _yields(loop: Node) -> bool:
    found = loop.descendants("YieldExpression", outside=FUNCTIONS)
    return any(not loop.init.contains(each) for each in found)
