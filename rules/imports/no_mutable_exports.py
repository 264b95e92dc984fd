"""Disallow exporting a variable that is declared with `let` or `var`.

Those who import it see its value change under them.

Bad:

```js
export let count = 1;
```

Good:

```js
export const count = 1;
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import scopes_of

rule = Rule(
    "import/no-mutable-exports",
    since=3,
    group="imports",
    severity="off",
    aliases=["import-x/no-mutable-exports"],
)


@rule.on("ExportNamedDeclaration", "ExportDefaultDeclaration")
def check(context: Context, node: Node) -> None:
    if node.source:
        return
    _check_declaration(context, node.declaration)
    for name in (node.declaration, *(each.local for each in node.specifiers)):
        if name.kind == "Identifier" and (variable := scopes_of(context).variable_of(name)):
            for declaration in variable.declarations:
                _check_declaration(context, declaration.node.parent)


def _check_declaration(context: Context, node: Node) -> None:
    if node.kind == "VariableDeclaration" and node.operator in ("let", "var"):
        context.report(node, f"Export a `const`, not a `{node.operator}`")
