"""Disallow a merge field outside a string.

Its value runs as code, and `JSENCODE` does not prevent that. Merge it into a string, and parse
that. The fix is unsafe: it works only if the value is JSON, and `JSENCODE` takes only text.

Bad:

```vfel
var rows = {!rowsJson};
```

Fixed:

```vfel
var rows = JSON.parse('{!JSENCODE(rowsJson)}');
```
"""

from lint import Context, Edit, Fix, Node, Rule, insert
from lint.js.analysis import PAGE_DIALECTS
from lint.js.navigation import is_assigned
from rules.vf.shared.fields import wrapping
from rules.vf.shared.taint import unsafe_parts
from rules.vf.shared.unparsed import fields_in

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
        message = "This part of a name runs as code. Write `object['{!JSENCODE(...)}']`"
        context.report(field, message, _as_key(holder))
    elif field.field != "parts" or holder.kind == "TemplateLiteral":
        context.report(field, RUNS_AS_CODE, _as_data(field))


def _as_data(field: Node) -> Fix | None:
    """The fix that parses a field's value as JSON. None where code is needed, as in a callee."""
    is_code = field.parent.kind in ("ExpressionStatement", "UpdateExpression")
    if is_code or field.field in ("callee", "tag") or is_assigned(field) or not field.expression:
        return None
    edits = insert(field.start, "JSON.parse('"), *_encoding(field), insert(field.end, "')")
    return Fix("Parse it from a string", *edits, safe=False)


def _as_key(name: Node) -> Fix | None:
    if name.field != "property" or name.parent.kind != "MemberExpression" or name.parent.computed:
        return None
    opening = (
        insert(name.start, "['")
        if name.parent.optional
        else Edit(name.first_token.previous.start, name.start, "['")
    )
    encodings = (edit for field in name.parts for edit in _encoding(field))
    return Fix("Use it as a key", opening, *encodings, insert(name.end, "']"), safe=False)


def _encoding(field: Node) -> list[Edit]:
    return [
        edit for value in unsafe_parts(field.expression) for edit in wrapping(value, "JSENCODE")
    ]


@rule.on("UnparsedScript")
def check_unparsed(context: Context, script: Node) -> None:
    for field in fields_in(context, script):
        if not field.is_in_string:
            context.report(field.place, RUNS_AS_CODE)
