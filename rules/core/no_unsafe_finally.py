"""Disallow `return`, `throw`, `break` and `continue` that leave a `finally` block.

They override what the `try` or `catch` block returned or threw.

Bad:

```js
function load() {
  try {
    return read();
  } finally {
    return close();
  }
}
```

Good:

```js
function load() {
  try {
    return read();
  } finally {
    close();
  }
}
```
"""

from lint import Context, Node, Rule
from lint.js.navigation import FUNCTIONS, LOOPS

rule = Rule("no-unsafe-finally")

JUMPS = ("ReturnStatement", "ThrowStatement", "BreakStatement", "ContinueStatement")


@rule.on("TryStatement", where={"finalizer.kind": "BlockStatement"})
def check(context: Context, node: Node) -> None:
    for jump in node.finalizer.descendants(*JUMPS, outside=(*FUNCTIONS, "ClassBody")):
        if _block_left_by(jump) == node.finalizer:
            context.report(jump, f"This `{jump.word}` overrides the outcome of the `try` statement")


def _block_left_by(jump: Node) -> Node | None:
    """The innermost `finally` block around a jump, or None if the jump stays inside that."""
    node = jump
    while node.field != "finalizer":
        node = node.parent
        if _is_target(node, jump):
            return None
    return node


def _is_target(node: Node, jump: Node) -> bool:
    if jump.label:
        return node.kind == "LabeledStatement" and node.label.word == jump.label.word
    if jump.kind == "BreakStatement" and node.kind == "SwitchStatement":
        return True
    return jump.kind in ("BreakStatement", "ContinueStatement") and node.kind in LOOPS
