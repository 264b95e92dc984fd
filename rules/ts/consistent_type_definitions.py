"""Require object types to be all interfaces, or all type aliases.

`style` is `"interface"` or `"type"`. The fix is unsafe: an interface merges with others of its
name, and only an alias can be assigned to a `Record<string, ...>`.

Bad:

```ts
type Point = { x: number; y: number };
```

Fixed:

```ts
interface Point { x: number; y: number }
```
"""

from lint import Context, Edit, Fix, Node, Rule, replace
from lint.js.analysis import TYPESCRIPT_DIALECTS
from rules.ts.shared.interfaces import alias_fix, keyword_of

rule = Rule(
    "ts/consistent-type-definitions",
    since=2,
    dialects=TYPESCRIPT_DIALECTS,
    severity="off",
    options={"style": ("interface", "type")},
    positional=("style",),
)


@rule.on("TSTypeAliasDeclaration", where={"type_annotation.kind": "TSTypeLiteral"})
def check_alias(context: Context, alias: Node) -> None:
    if context.options["style"] == "interface":
        body, head = alias.type_annotation, alias.type_parameters or alias.id
        edits = [Edit(head.end, body.start, " "), Edit(body.end, alias.end, "")]
        fix = Fix("Write an interface", replace(keyword_of(alias), "interface"), *edits, safe=False)
        context.report(alias.id, "Use an interface, not a type alias", fix)


@rule.on("TSInterfaceDeclaration")
def check_interface(context: Context, interface: Node) -> None:
    if context.options["style"] == "type":
        parts = [interface.body.text, *(base.text for base in interface.extends)]
        fix = alias_fix(context, interface, " & ".join(parts))
        context.report(interface.id, "Use a type alias, not an interface", fix)
