"""Require `namespace` in place of `module` for a namespace.

`module` is its old name, which now reads as an ECMAScript module.

Bad:

```ts
module Geometry {}
```

Fixed:

```ts
namespace Geometry {}
```
"""

from lint import Context, Fix, Node, Rule, replace
from lint.js.analysis import TSRX_DIALECTS, TYPESCRIPT_DIALECTS

rule = Rule(
    "ts/prefer-namespace-keyword",
    since=2,
    # In TSRX, `module server` is a submodule.
    dialects=[each for each in TYPESCRIPT_DIALECTS if each not in TSRX_DIALECTS],
    severity="off",
)


@rule.on("TSModuleDeclaration", operators=("module",), unless={"id.kind": "StringLiteral"})
def check(context: Context, node: Node) -> None:
    keyword = node.id.first_token.previous
    fix = Fix("Write `namespace`", replace(keyword, "namespace"))
    context.report(keyword, "Use `namespace`, not `module`", fix)
