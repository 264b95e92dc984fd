"""A getter must return a value on every path.

One that does not makes its property read as `undefined`.

Bad:

```js
const user = {
  get name() {
    this.first + this.last;
  },
};
```

Good:

```js
const user = {
  get name() {
    return this.first + this.last;
  },
};
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import flow_of
from lint.js.literals import is_merged_code
from lint.js.navigation import FUNCTIONS, head_of, own_returns
from rules.core.shared.accessors import is_descriptor_accessor
from rules.core.shared.global_values import spellings_of

rule = Rule("getter-return", options={"allowImplicit": False})


@rule.on("MethodDefinition", "Property", operators=("get",))
def check(context: Context, member: Node) -> None:
    body = member.value.body
    if body.kind != "BlockStatement" or body.directive or any(map(is_merged_code, body.statements)):
        return
    returns = own_returns(member.value)
    for statement in returns:
        if not statement.argument and not context.options["allowImplicit"]:
            context.report(statement, "A getter must return a value")
    if flow_of(context).completes(body):
        where = " on every path" if returns else ""
        context.report(head_of(member), f"This getter must return a value{where}")


@rule.on("Property", where={"key.word": spellings_of("get"), "value.kind": FUNCTIONS})
def check_descriptor(context: Context, member: Node) -> None:
    if not member.operator and is_descriptor_accessor(context, member, "get"):
        check(context, member)
