"""Disallow several imports of one module.

A namespace may have an import of its own, and so may types unless `prefer-inline` is set. With
`considerQueryString`, `./a?raw` is another module than `./a`. Names are compared as written.

Bad:

```js
import { merge } from "lodash";
import { pick } from "lodash";
```

Fixed:

```js
import { merge, pick } from "lodash";
```
"""

from itertools import pairwise

from fastlex.js.imports.merging import is_exempt, merged
from fastlex.js.imports.modules import module_of
from fastlex.js.imports.orders import WrittenOrder
from fastlex.js.imports.runs import read_run
from lint import Context, Fix, Node, Rule
from rules.imports.shared.statements import MODULES, fix_from

rule = Rule(
    "import/no-duplicates",
    since=3,
    group="imports",
    severity="off",
    aliases=["import-x/no-duplicates"],
    options={"considerQueryString": False, "prefer-inline": False},
)


@rule.on(*MODULES)
def check(context: Context, node: Node) -> None:
    found: dict[tuple[str, str], list[Node]] = {}
    for statement in node.statements:
        if statement.kind == "ImportDeclaration":
            module = module_of(statement)
            if module.startswith(".") and not context.options["considerQueryString"]:
                module = module.partition("?")[0]
            found.setdefault((module, _form(context, statement)), []).append(statement)
    for (module, _), same in found.items():
        if len(same) > 1:
            fix = _merging(same)
            for statement in same:
                context.report(statement.source, f"`{module}` is imported more than once", fix)


def _form(context: Context, declaration: Node) -> str:
    kinds = [each.kind for each in declaration.specifiers]
    if not context.options["prefer-inline"]:
        if declaration.type_only:
            return "default type" if kinds[:1] == ["ImportDefaultSpecifier"] else "types"
        if any(each.type_only for each in declaration.specifiers):
            return "types"
    return "namespace" if "ImportNamespaceSpecifier" in kinds else "values"


def _merging(same: list[Node]) -> Fix | None:
    """The fix is safe between neighbours. Past other imports, it may change which runs first."""
    order = WrittenOrder()
    items = [read_run([each], order, each == same[0])[0] for each in same if each.specifiers]
    if len({item.place.module for item in items}) != 1 or any(map(is_exempt, items)):
        return None
    are_neighbours = all(one.next == other for one, other in pairwise(same))
    return fix_from("Merge the imports", merged(items), safe=are_neighbours)
