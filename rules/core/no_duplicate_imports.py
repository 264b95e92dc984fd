"""Disallow two imports of one module that could be one.

`includeExports` also counts `export ... from`. `allowSeparateTypeImports` accepts an `import type`
beside an import of values.

Bad:

```js
import { merge } from "lodash";
import { pick } from "lodash";
```

Good:

```js
import { merge, pick } from "lodash";
```
"""

from lint import Context, Node, Rule
from lint.js.literals import string_value

rule = Rule(
    "no-duplicate-imports",
    since=2,
    severity="off",
    options={"includeExports": False, "allowSeparateTypeImports": False},
)

NAMED, NAMESPACE, DEFAULT, EVERYTHING, NOTHING = range(5)  # what a declaration takes
FORMS = {
    "ImportSpecifier": NAMED,
    "ExportSpecifier": NAMED,
    "ImportNamespaceSpecifier": NAMESPACE,
    "ImportDefaultSpecifier": DEFAULT,
}
EXPORTS = ("ExportNamedDeclaration", "ExportAllDeclaration")

Shape = tuple[int, bool]  # the form, and whether it is of types alone


@rule.on("Program", "TSModuleBlock")
def check(context: Context, node: Node) -> None:
    kinds = ("ImportDeclaration", *(EXPORTS if context.options["includeExports"] else ()))
    seen: dict[str, set[Shape]] = {}
    for statement in node.statements:
        if statement.kind in kinds and (module := (string_value(statement.source) or "").strip()):
            shape, earlier = (_form_of(statement), statement.type_only), seen.setdefault(
                module, set()
            )
            if any(_can_merge(context, shape, each) for each in earlier):
                context.report(statement, f"An earlier declaration already names `{module}`")
            earlier.add(shape)


def _form_of(declaration: Node) -> int:
    if declaration.kind == "ExportAllDeclaration":
        return NAMESPACE if declaration.exported else EVERYTHING
    return min((FORMS.get(each.kind, NAMED) for each in declaration.specifiers), default=NOTHING)


def _can_merge(context: Context, one: Shape, other: Shape) -> bool:
    forms, are_types = {one[0], other[0]}, {one[1], other[1]}
    if len(are_types) > 1 and context.options["allowSeparateTypeImports"]:
        return False
    if EVERYTHING in forms:
        return forms <= {EVERYTHING, NOTHING}
    return forms != {NAMED, NAMESPACE} and not (are_types == {True} and forms == {NAMED, DEFAULT})
