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
from lint.js.literals import is_merged_code
from lint.rule import Conditions

rule = Rule(
    "no-fallthrough",
    options={
        "commentPattern": r"(?i)falls?\s?through",
        "allowEmptyCase": False,
        "reportUnusedFallthroughComment": False,
    },
)

UNJUDGED: Conditions = {"next.kind": "Absent", "directive": True}


@rule.on("SwitchCase", unless=UNJUDGED, where={"passes": "may_fall_through"}, when_set=False)
@rule.on("SwitchCase", unless=UNJUDGED, when_set=True)
def check(context: Context, node: Node) -> None:
    following = node.next
    if not flow_of(context).completes(node):
        if context.options["reportUnusedFallthroughComment"] and (
            comment := _explanation(context, node)
        ):
            context.report(comment, "This case cannot fall through")
        return
    if any(map(is_merged_code, node.statements)):
        return
    is_set_apart = context.source.count(b"\n", node.end, following.start) > 1
    if not node.statements and (context.options["allowEmptyCase"] or not is_set_apart):
        return
    if not _explanation(context, node):
        message = "The case before runs into this one. Add `break`, or `// falls through`"
        context.report(following.first_token, message)


def _explanation(context: Context, case: Node) -> Token | None:
    """The last comment before the next case, or else the last in the case's one block."""
    is_block = [statement.kind for statement in case.statements] == ["BlockStatement"]
    for token in [case.last_token] * is_block + [case.next.first_token]:
        for comment in context.comments(token.previous.end, token.start)[-1:]:
            if (
                re.search(context.options["commentPattern"], comment.text)
                and "-disable" not in comment.text
            ):
                return comment
    return None
