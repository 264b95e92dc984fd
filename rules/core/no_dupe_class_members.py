"""Disallow two members of a class with one name.

The later one silently replaces the earlier. TypeScript's overloads are not duplicates.

Bad:

```js
class Box {
  open() {}
  open() {}
}
```

Good:

```js
class Box {
  open() {}
  close() {}
}
```
"""

from lint import Context, Node, Rule
from rules.core.shared.duplicate_members import duplicate_members

rule = Rule("no-dupe-class-members", aliases=("@typescript-eslint/no-dupe-class-members",))


@rule.on("ClassBody", where={"passes": "may_repeat_key"})
def check(context: Context, node: Node) -> None:
    for key, name in duplicate_members(filter(_defines_member, node.members)):
        context.report(key, f"The class already has a member `{name}`")


def _defines_member(member: Node) -> bool:
    if member.kind != "MethodDefinition":
        return True
    is_constructor = member.key.text.strip("'\"") == "constructor" and not member.computed
    return bool(member.value.body) and (member.static or not is_constructor)
