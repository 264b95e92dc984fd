"""Disallow empty blocks and empty `switch` statements.

One is usually unfinished work. A comment inside says that it is meant.

Bad:

```js
try {
  remove(file);
} catch {}
```

Good:

```js
try {
  remove(file);
} catch {
  // It was gone already.
}
```
"""

from lint import Context, Node, Rule, Span
from lint.js.navigation import FUNCTIONS

rule = Rule("no-empty", options={"allowEmptyCatch": False})


@rule.on("BlockStatement", where={"first_child.kind": "Absent"}, unless={"parent.kind": FUNCTIONS})
def check(context: Context, node: Node) -> None:
    if _renders_nothing_on_purpose(node):
        return
    is_allowed = node.parent.kind == "CatchClause" and context.options["allowEmptyCatch"]
    if not is_allowed and not context.comments(node.start, node.end):
        context.report(node, "This block is empty. Fill it, or say why in a comment")


def _renders_nothing_on_purpose(block: Node) -> bool:
    """Whether an empty block is a branch of TSRX that is there to render nothing.

    Without the empty branch, TSRX would show an outer fallback, or the default case.
    """
    parent = block.parent
    is_branch = parent.directive and parent.kind in ("CatchClause", "SwitchCase")
    return is_branch or block.field == "pending"


@rule.on("SwitchStatement", where={"cases.kind": "Absent"})
def check_switch(context: Context, node: Node) -> None:
    braces = Span(node.last_token.previous.start, node.end)
    if not context.comments(braces.start, braces.end):
        context.report(braces, "This `switch` has no cases")
