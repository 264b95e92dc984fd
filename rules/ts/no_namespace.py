"""Disallow namespaces.

Modules do the same in standard JavaScript. `declare module "name"` and `declare global` are
allowed. So are declaration files with `allowDefinitionFiles`, and all under a `declare` with
`allowDeclarations`.

Bad:

```ts
namespace Geometry { export const origin = 0; }
```

Good:

```ts
export const origin = 0;
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import TSRX_DIALECTS, TYPESCRIPT_DIALECTS
from lint.js.exposure import is_declaration_file
from lint.js.navigation import head_of

rule = Rule(
    "ts/no-namespace",
    since=2,
    dialects=TYPESCRIPT_DIALECTS,
    severity="off",
    options={"allowDeclarations": False, "allowDefinitionFiles": True},
)


@rule.on("TSModuleDeclaration", unless={"operator": "global", "id.kind": "StringLiteral"})
def check(context: Context, node: Node) -> None:
    if context.dialect in TSRX_DIALECTS and node.operator == "module":
        return  # a submodule, such as `module server`
    if context.options["allowDefinitionFiles"] and is_declaration_file(context):
        return
    if not (context.options["allowDeclarations"] and _is_declared(node)):
        context.report(head_of(node), "Use a module, not a namespace")


def _is_declared(node: Node) -> bool:
    while node and not node.declare:
        node = node.ancestor("TSModuleDeclaration")
    return bool(node)
