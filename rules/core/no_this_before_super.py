"""Disallow `this` and `super.name` before `super()` in a constructor.

The object does not exist until then, so either throws.

Bad:

```js
class Square extends Shape {
  constructor(side) {
    this.side = side;
    super();
  }
}
```

Good:

```js
class Square extends Shape {
  constructor(side) {
    super();
    this.side = side;
  }
}
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import flow_of
from lint.js.navigation import FUNCTIONS
from rules.core.shared.constructors import DERIVED_CONSTRUCTOR

rule = Rule("no-this-before-super", since=2, severity="off")


@rule.on(
    "MethodDefinition",
    where=DERIVED_CONSTRUCTOR,
    unless={"parent.parent.super_class.kind": "NullLiteral"},
)
def check(context: Context, member: Node) -> None:
    for keyword in member.value.descendants(
        "ThisExpression", "Super", outside=(*FUNCTIONS, "ClassBody")
    ):
        if False in flow_of(context).super_called(keyword):
            context.report(keyword, f"`{keyword.text}` is used before `super()` has been called")
