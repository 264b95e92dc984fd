"""Disallow a private member that is never read.

Nothing outside the class can reach it, so it is dead code.

Bad:

```js
class Counter {
  #count = 0;
  reset() {
    this.#count = 0;
  }
}
```

Good:

```js
class Counter {
  #count = 0;
  next() {
    return this.#count++;
  }
}
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import is_typescript
from lint.js.navigation import is_assigned
from lint.js.scopes import Variable

rule = Rule("no-unused-private-class-members")


@rule.on_variables("Private")
def check(context: Context, variables: list[Variable]) -> None:
    for variable in variables:
        member = variable.declarations[-1].node
        if variable.name == "#private" and is_typescript(context):
            continue  # what a `.d.ts` file has in place of the private members
        uses = [reference.identifier.parent for reference in variable.references]
        is_accessor = bool(member.operator)  # which runs code even when it is only assigned to
        if not any(is_accessor or _reads(use) for use in uses):
            context.report(member.key, f"`{variable.name}` is never read")


def _reads(access: Node) -> bool:
    parent = access.parent
    if parent.kind == "UpdateExpression" or (
        is_assigned(access) and parent.operator not in ("", "=")
    ):
        return parent.parent.kind != "ExpressionStatement"
    return not is_assigned(access)
