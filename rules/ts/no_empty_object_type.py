"""Disallow the type `{}`, and an interface with no members.

Neither means "an empty object": both allow any value but `null` and `undefined`. An empty interface
that extends one type is only another name for it. `T & {}` is allowed.

`allowWithName` is a pattern for the names of interfaces and aliases that may be empty.

Bad:

```ts
let settings: {};
```

Fixed:

```ts
let settings: object;
```
"""

import re

from lint import Context, Fix, Node, Rule, replace
from lint.js.analysis import TYPESCRIPT_DIALECTS
from lint.options import Pattern
from rules.ts.shared.interfaces import alias_fix

rule = Rule(
    "ts/no-empty-object-type",
    since=2,
    dialects=TYPESCRIPT_DIALECTS,
    severity="off",
    options={
        "allowInterfaces": ("never", "always", "with-single-extends"),
        "allowObjectTypes": ("never", "always"),
        "allowWithName": Pattern(""),
    },
)

ADVICE = "allows any value but `null` and `undefined`. Write `object` or `unknown`"


@rule.on("TSInterfaceDeclaration", where={"body.members.kind": "Absent"})
def check_interface(context: Context, interface: Node) -> None:
    allowed, bases = context.options["allowInterfaces"], interface.extends
    if allowed == "always" or len(bases) > 1 or _has_allowed_name(context, interface):
        return
    if not bases:
        fix = alias_fix(context, interface, "object")
        context.report(interface.id, f"An empty interface {ADVICE}", fix)
    elif allowed == "never":
        fix = alias_fix(context, interface, bases[0].text)
        context.report(interface.id, "This interface is the same as the type that it extends", fix)


@rule.on("TSTypeLiteral", where={"members.kind": "Absent"})
def check_literal(context: Context, literal: Node) -> None:
    holder = literal.parent
    if context.options["allowObjectTypes"] == "always" or holder.kind == "TSIntersectionType":
        return
    if holder.kind != "TSTypeAliasDeclaration" or not _has_allowed_name(context, holder):
        fix = Fix("Write `object`", replace(literal, "object"), safe=False)
        context.report(literal, f"`{{}}` {ADVICE}", fix)


def _has_allowed_name(context: Context, declaration: Node) -> bool:
    pattern = context.options["allowWithName"]
    return bool(pattern and re.search(pattern, declaration.id.text))
