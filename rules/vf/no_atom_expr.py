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

rule = Rule(
    "vf/no-atom-expr",
    dialects=PAGE_DIALECTS,
    aliases=("visualforce/no-atom-expr", "visualforce/vf-no-atom-expr"),
)


@rule.on("MergeField")
def check(context: Context, field: Node) -> None:
    holder = field.parent
    if field.field == "parts" and holder.kind in ("Identifier", "JSXIdentifier"):
        context.report(
            field, "This part of a name runs as code. Write `object['{!JSENCODE(...)}']`"
        )
    elif field.field != "parts" or holder.kind == "TemplateLiteral":
        context.report(field, "This value runs as code. Write `JSON.parse('{!JSENCODE(...)}')`")
