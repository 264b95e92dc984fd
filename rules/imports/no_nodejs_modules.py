"""Disallow the modules of Node.js, in code that runs elsewhere.

`allow` lists those that may be used, each as it is written.

Bad:

```js
import { join } from "node:path";
```

Good:

```js
import { join } from "./paths";
```
"""

from fastlex.js.imports.modules import is_built_in
from lint import Context, Node, Rule
from lint.js.literals import string_value
from lint.options import strings
from rules.imports.shared.statements import required_module

rule = Rule(
    "import/no-nodejs-modules",
    since=3,
    group="imports",
    severity="off",
    aliases=["import-x/no-nodejs-modules"],
    options={"allow": strings()},
)


@rule.on("ImportDeclaration", "ExportNamedDeclaration", "ExportAllDeclaration", "ImportExpression")
def check_import(context: Context, node: Node) -> None:
    _check(context, node, string_value((node.arguments or [node.source])[0]))


@rule.on("CallExpression", where={"callee.word": ["require"]})
def check_require(context: Context, node: Node) -> None:
    _check(context, node, required_module(node))


def _check(context: Context, node: Node, module: str | None) -> None:
    if module and is_built_in(module.partition("/")[0]) and module not in context.options["allow"]:
        context.report(node, f"`{module}` is a module of Node.js")
