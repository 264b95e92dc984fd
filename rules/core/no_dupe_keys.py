"""Disallow two properties of an object literal with one key.

The later one silently replaces the earlier.

Bad:

```js
const size = { width: 1, width: 2 };
```

Good:

```js
const size = { width: 1, height: 2 };
```
"""

from lint import Context, Node, Rule
from rules.core.shared.duplicate_members import duplicate_members

rule = Rule("no-dupe-keys")


@rule.on("ObjectExpression", where={"passes": "may_repeat_key"})
def check(context: Context, node: Node) -> None:
    for key, name in duplicate_members(
        each for each in node.properties if not _sets_prototype(each)
    ):
        context.report(key, f"The object already has a key `{name}`")


def _sets_prototype(member: Node) -> bool:
    return member.word.strip("'\"") == "__proto__" and not member.method and not member.shorthand
