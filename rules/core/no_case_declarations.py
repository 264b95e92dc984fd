"""Disallow `let`, `const`, `function` and `class` directly in a `case`.

The name is visible in every case of the `switch`, but has a value only if its own case ran.

Bad:

```js
switch (shape) {
  case "square":
    const side = measure();
    draw(side);
}
```

Good:

```js
switch (shape) {
  case "square": {
    const side = measure();
    draw(side);
  }
}
```
"""

from lint import Context, Node, Rule

rule = Rule("no-case-declarations")

DECLARATIONS = ("VariableDeclaration", "FunctionDeclaration", "ClassDeclaration", "Component")


@rule.on(*DECLARATIONS, where={"parent.kind": "SwitchCase"}, unless={"operator": "var"})
def check(context: Context, statement: Node) -> None:
    if statement.field == "statements":
        message = "This is visible in the other cases too. Put the case's body in braces"
        context.report(statement, message)
