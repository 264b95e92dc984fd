"""Disallow a merge field outside a string.

Its value runs as code, and `JSENCODE` does not prevent that. Merge it into a string, and parse
that.

Bad:

```vfel
var rows = {!rowsJson};
```

Good:

```vfel
var rows = JSON.parse('{!JSENCODE(rowsJson)}');
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import PAGE_DIALECTS
from rules.vf.unparsed import fields_in

rule = Rule(
    "vf/no-atom-expr",
    dialects=PAGE_DIALECTS,
    aliases=("visualforce/no-atom-expr", "visualforce/vf-no-atom-expr"),
)

RUNS_AS_CODE = "This value runs as code. Write `JSON.parse('{!JSENCODE(...)}')`"


@rule.on("MergeField")
def check(context: Context, field: Node) -> None:
    holder = field.parent
    if field.field == "parts" and holder.kind in ("Identifier", "JSXIdentifier"):
        context.report(
            field, "This part of a name runs as code. Write `object['{!JSENCODE(...)}']`"
        )
    elif field.field != "parts" or holder.kind == "TemplateLiteral":
        context.report(field, RUNS_AS_CODE)


@rule.on("UnparsedScript")
def check_unparsed(context: Context, script: Node) -> None:
    for field in fields_in(context, script):
        if not field.is_in_string:
            context.report(field.place, RUNS_AS_CODE)
