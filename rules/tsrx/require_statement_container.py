"""A function that ends in an element or a directive needs `@{` to open its body.

With a plain `{` the last statement is thrown away, and the component renders nothing. The fix
changes that, so it is unsafe.

Bad:

```tsrx
function App(props) {
  const name = props.name.trim();
  <p>{name}</p>
}
```

Fixed:

```tsrx
function App(props) @{
  const name = props.name.trim();
  <p>{name}</p>
}
```
"""

from lint import Context, Fix, Node, Rule, insert
from lint.js.navigation import FUNCTIONS
from lint.js.templates import RENDERABLE

rule = Rule(
    "tsrx/require-statement-container",
    dialects=("tsrx",),
    aliases=("tsrx/require-statement-container-body",),
)


@rule.on(*FUNCTIONS)
def check(context: Context, function: Node) -> None:
    body = function.body
    statements = [each for each in body.statements if each.kind != "EmptyStatement"]
    if body.directive or not statements or not _renders(statements[-1]):
        return
    is_enough = sum(map(_renders, statements)) == 1 and not statements[-1].expression.parenthesized
    fix = Fix("Write `@{`", insert(body.start, "@"), safe=False) if is_enough else None
    context.report(body.first_token, "Open this body with `@{` to render its last statement", fix)


def _renders(statement: Node) -> bool:
    return statement.kind == "ExpressionStatement" and statement.expression.kind in RENDERABLE
