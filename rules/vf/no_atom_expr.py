"""Disallow a merge field outside a string, unless it is a boolean, a number or fixed text.

Its value runs as code, and `JSENCODE` does not prevent that. Merge it into a string, and parse
that. Types come from the formula, from `<apex:attribute>` and from the page's Apex classes. An id
may also be a part of a name.

The fix is unsafe: it works only if the value is JSON, and `JSENCODE` takes only text.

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
from rules.vf.shared.taint import AS_CODE, IN_NAME, IN_STRING, Taint
from rules.vf.shared.unparsed import fields_in

rule = Rule(
    "vf/no-atom-expr",
    dialects=PAGE_DIALECTS,
    aliases=("visualforce/no-atom-expr", "visualforce/vf-no-atom-expr"),
)

RUNS_AS_CODE = "This value runs as code. Write `JSON.parse('{!JSENCODE(...)}')`"
NAME_RUNS_AS_CODE = "This part of a name runs as code. Write `object['{!JSENCODE(...)}']`"


@rule.on("MergeField")
def check(context: Context, field: Node) -> None:
    holder = field.parent
    is_in_name = field.field == "parts" and holder.kind in ("Identifier", "JSXIdentifier")
    if field.field == "parts" and not is_in_name and holder.kind != "TemplateLiteral":
        return  # it is in a string
    if not Taint(context, IN_NAME if is_in_name else AS_CODE).unsafe_parts(field.expression):
        return
    if is_in_name:
        context.report(field, NAME_RUNS_AS_CODE, _as_key(context, holder))
    else:
        context.report(field, RUNS_AS_CODE, _as_data(context, field))


def _as_data(context: Context, field: Node) -> Fix | None:
    """The fix that parses a field's value as JSON. None where code is needed, as in a callee."""
    is_code = field.parent.kind in ("ExpressionStatement", "UpdateExpression")
    if is_code or field.field in ("callee", "tag") or is_assigned(field):
        return None
    edits = insert(field.start, "JSON.parse('"), *_encoding(context, field), insert(field.end, "')")
    return Fix("Parse it from a string", *edits, safe=False)


def _as_key(context: Context, name: Node) -> Fix | None:
    if name.field != "property" or name.parent.kind != "MemberExpression" or name.parent.computed:
        return None
    opening = (
        insert(name.start, "['")
        if name.parent.optional
        else Edit(name.first_token.previous.start, name.start, "['")
    )
    encodings = (edit for field in name.parts for edit in _encoding(context, field))
    return Fix("Use it as a key", opening, *encodings, insert(name.end, "']"), safe=False)


def _encoding(context: Context, field: Node) -> list[Edit]:
    values = Taint(context, IN_STRING).unsafe_parts(field.expression)
    return [edit for value in values for edit in wrapping(value, "JSENCODE")]


@rule.on("UnparsedScript")
def check_unparsed(context: Context, script: Node) -> None:
    for field in fields_in(context, script):
        taint = Taint(context, IN_NAME if field.is_in_name else AS_CODE, field.place.start)
        if not field.is_in_string and taint.unsafe_parts(field.formula):
            context.report(field.place, RUNS_AS_CODE)
