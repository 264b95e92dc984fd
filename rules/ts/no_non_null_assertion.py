"""Disallow the `!` that says a value is not `null` or `undefined`.

Nothing checks that it is so. The unsafe fix writes `?.` where a member or a call follows.

Bad:

```ts
const name = user!.name;
```

Fixed:

```ts
const name = user?.name;
```
"""

from lint import Context, Fix, Node, Rule, remove, replace
from lint.js.analysis import TYPESCRIPT_DIALECTS
from lint.js.navigation import is_assigned

rule = Rule("ts/no-non-null-assertion", since=2, dialects=TYPESCRIPT_DIALECTS, severity="off")


@rule.on("TSNonNullExpression")
def check(context: Context, node: Node) -> None:
    context.report(node, "Test for the missing value, as nothing checks a `!`", _fix(node))


def _fix(node: Node) -> Fix | None:
    if not _can_be_optional(node):
        return None
    bang = node.last_token
    edits = [remove(bang)]
    if not node.parent.optional:
        following = bang.next
        edits.append(replace(following, "?." + following.text.removeprefix(".")))
    return Fix("Write `?.`", *edits, safe=False)


def _can_be_optional(node: Node) -> bool:
    """Whether a `!` can become a `?.`.

    An optional chain cannot be assigned to, constructed, or tag a template.
    """
    chain = node
    while _is_link(chain):
        chain = chain.parent
    is_misplaced = chain.field in ("callee", "tag") or chain.parent.kind == "UpdateExpression"
    return chain != node and not (node.parenthesized or is_misplaced or is_assigned(chain))


def _is_link(node: Node) -> bool:
    is_called = node.field == "callee" and node.parent.kind == "CallExpression"
    return is_called or node.field == "object"
