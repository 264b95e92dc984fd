"""Disallow renaming an import, an export or a destructured property to its own name.

It says the same without.

Bad:

```js
import { format as format } from "date-fns";
```

Fixed:

```js
import { format } from "date-fns";
```
"""

from lint import Context, Edit, Fix, Node, Rule
from lint.js.literals import string_value, unescape

rule = Rule(
    "no-useless-rename",
    since=2,
    severity="off",
    options={"ignoreDestructuring": False, "ignoreImport": False, "ignoreExport": False},
)


@rule.on("ImportSpecifier", unless={"imported.kind": "Absent"})
def check_import(context: Context, node: Node) -> None:
    if not context.options["ignoreImport"] and _is_same(node.imported, node.local):
        _report(context, node, node.local, Edit(node.imported.start, node.local.start, ""))


@rule.on("ExportSpecifier", unless={"exported.kind": "Absent"})
def check_export(context: Context, node: Node) -> None:
    if not context.options["ignoreExport"] and _is_same(node.local, node.exported):
        _report(context, node, node.local, Edit(node.local.end, node.end, ""))


@rule.on(
    "Property", where={"parent.kind": "ObjectPattern"}, unless={"shorthand": True, "computed": True}
)
def check_property(context: Context, node: Node) -> None:
    value = node.value
    target = value.left if value.kind == "AssignmentPattern" else value
    if not context.options["ignoreDestructuring"] and _is_same(node.key, target):
        is_fixable = target == value or not target.parenthesized
        _report(
            context, node, target, Edit(node.start, node.end, value.text) if is_fixable else None
        )


def _is_same(one: Node, other: Node) -> bool:
    return _name_of(one) is not None and _name_of(one) == _name_of(other)


def _name_of(node: Node) -> str | None:
    return unescape(node.word) if node.kind == "Identifier" else string_value(node)


def _report(context: Context, node: Node, name: Node, edit: Edit | None) -> None:
    context.report(
        node,
        f"`{_name_of(name)}` is renamed to itself",
        Fix("Write the name once", edit) if edit else None,
    )
