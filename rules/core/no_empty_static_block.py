"""Disallow an empty `static` block.

One is usually unfinished work. A comment inside says that it is meant.

Bad:

```js
class Registry {
  static {}
}
```

Good:

```js
class Registry {}
```
"""

from lint import Context, Node, Rule, Span

rule = Rule("no-empty-static-block", since=2, severity="off")


@rule.on("StaticBlock", where={"first_child.kind": "Absent"})
def check(context: Context, node: Node) -> None:
    braces = Span(node.first_token.next.start, node.end)
    if not context.comments(braces.start, braces.end):
        context.report(braces, "This block is empty. Fill it, or say why in a comment")
