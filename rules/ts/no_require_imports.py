"""Disallow `require`.

`import` is checked and typed, and works in a module. `allow` lists patterns for the paths that may
be required. `allowAsImport` allows `import name = require("module")`.

Bad:

```ts
const path = require("node:path");
```

Good:

```ts
import path from "node:path";
```
"""

import re

from lint import Context, Node, Rule
from lint.js.literals import string_value
from lint.js.navigation import is_global
from lint.options import ListOf, Pattern

rule = Rule(
    "ts/no-require-imports",
    since=2,
    severity="off",
    options={"allow": ListOf(Pattern()), "allowAsImport": False},
)


@rule.on("CallExpression", where={"callee.word": "require"})
def check_call(context: Context, call: Node) -> None:
    if is_global(context, call.callee, "require"):
        _check_path(context, call)


@rule.on("TSExternalModuleReference")
def check_import(context: Context, reference: Node) -> None:
    if not context.options["allowAsImport"]:
        _check_path(context, reference)


def _check_path(context: Context, call: Node) -> None:
    path = string_value(call.arguments[0]) if call.arguments else None
    if path is None or not any(re.search(each, path) for each in context.options["allow"]):
        context.report(call, "Use `import`, not `require`")
