"""Require one way to import types: `import type { A }`, or `import { type A }`.

The option is `"prefer-top-level"` or `"prefer-inline"`. Where an import takes only types the fix is
unsafe, as `verbatimModuleSyntax` keeps the second form and drops the first.

Bad:

```ts
import { total, type Cart } from "./cart";
```

Fixed:

```ts
import { total } from "./cart";
import type { Cart } from "./cart";
```
"""

from fastlex.js.imports.merging import types_apart
from fastlex.js.imports.names import named_in
from lint import Context, Edit, Fix, Node, Rule, insert
from rules.imports.shared.statements import fix_from

rule = Rule(
    "import/consistent-type-specifier-style",
    since=3,
    group="imports",
    severity="off",
    aliases=["import-x/consistent-type-specifier-style"],
    options={"style": ("prefer-top-level", "prefer-inline")},
    positional=["style"],
)


@rule.on("ImportDeclaration")
def check(context: Context, node: Node) -> None:
    if context.options["style"] == "prefer-inline":
        if node.type_only and (named := named_in(node)):
            keyword = node.first_token.next
            marks = (insert(each.start, "type ") for each in named)
            fix = Fix(
                "Mark each name", Edit(keyword.start, keyword.next.start, ""), *marks, safe=False
            )
            context.report(node, "Write `type` before each name, not after `import`", fix)
    elif types := [each for each in node.specifiers if each.type_only]:
        has_values = len(types) < len(node.specifiers)
        mend = fix_from("Use `import type`", [types_apart(node)], safe=has_values)
        for place in types if has_values else [node]:
            context.report(place, "Import types with `import type`", mend)
