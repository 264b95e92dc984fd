"""Disallow importing the default export by the name `default`.

Bad:

```js
import { default as cart } from "./cart";
```

Good:

```js
import cart from "./cart";
```
"""

from lint import Context, Node, Rule
from rules.imports.shared.statements import name_of

rule = Rule(
    "import/no-named-default",
    since=3,
    group="imports",
    severity="off",
    aliases=["import-x/no-named-default"],
)


@rule.on("ImportSpecifier")
def check(context: Context, node: Node) -> None:
    if not node.type_only and name_of(node.imported) == "default":
        context.report(node.local, f"Import `{node.local.text}` as a default, without braces")
