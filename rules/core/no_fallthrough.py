"""Disallow running from one `case` into the next.

It is usually a forgotten `break`. A comment such as `// falls through` says that it is meant.

Bad:

```js
switch (key) {
  case "Enter":
    submit();
  case "Escape":
    close();
}
```

Good:

```js
switch (key) {
  case "Enter":
    submit();
  // falls through
  case "Escape":
    close();
}
```
"""

import re

from lint import Context, Node, Rule, Token
from lint.js.analysis import flow_of
from rules.core.merged_code import is_merged_code

rule = Rule(
    "no-fallthrough", options={"commentPattern": r"(?i)falls?\s?through", "allowEmptyCase": False}
)


@rule.on("SwitchCase")
def check(context: Context, node: Node) -> None:
    following = node.next
    if not following or node.directive or not flow_of(context).completes(node):
        return
    if any(map(is_merged_code, node.statements)):
        return
    is_set_apart = context.source.count(b"\n", node.end, following.start) > 1
    if not node.statements and (context.options["allowEmptyCase"] or not is_set_apart):
        return
    if not _is_explained(context, following.first_token) and not _block_explains(context, node):
        message = "The case before runs into this one. Add `break`, or `// falls through`"
        context.report(following.first_token, message)


def _block_explains(context: Context, case: Node) -> bool:
    kinds = [statement.kind for statement in case.statements]
    return kinds == ["BlockStatement"] and _is_explained(context, case.last_token)


def _is_explained(context: Context, token: Token) -> bool:
    """By the last comment before a token."""
    return any(
        re.search(context.options["commentPattern"], comment.text)
        and "-disable" not in comment.text
        for comment in context.comments(token.previous.end, token.start)[-1:]
    )
