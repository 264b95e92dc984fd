"""Disallow keeping `this` in a variable.

An arrow function has the `this` of the code around it. `allowedNames` lists the variables that may
hold it, and `allowDestructuring` allows `const { props } = this`.

Bad:

```ts
const self = this;
setTimeout(function () { self.close(); });
```

Good:

```ts
setTimeout(() => this.close());
```
"""

from lint import Context, Node, Rule
from lint.options import strings

rule = Rule(
    "ts/no-this-alias",
    since=2,
    severity="off",
    options={"allowDestructuring": True, "allowedNames": strings()},
)


@rule.on("VariableDeclarator", where={"init.kind": "ThisExpression"})
@rule.on("AssignmentExpression", where={"right.kind": "ThisExpression"})
def check(context: Context, node: Node) -> None:
    target = node.id or node.left
    if target.kind != "Identifier":
        if not context.options["allowDestructuring"]:
            context.report(target, "Read the members of `this` where they are needed")
    elif target.word not in context.options["allowedNames"]:
        context.report(target, "Use an arrow function, not another name for `this`")
