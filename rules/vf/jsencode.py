"""A value that is merged into a string must go through `JSENCODE`.

Otherwise a quote in the value ends the string, and the rest runs as code. Literals, numbers,
booleans, dates, ids and the platform's own paths, such as `$Resource` and `$MessageChannel`, need
no encoding. Types come from the formula, from `<apex:attribute>` and from the page's Apex classes.
`IF`, `CASE`, `+` and `&` are as safe as the values that they pass on. `$Label` is not safe, since a
translation may hold an apostrophe.

The fix is unsafe because `JSENCODE` takes only text: put a number in `TEXT` first.

Bad:

```vfel
var name = '{!account.Name}';
```

Fixed:

```vfel
var name = '{!JSENCODE(account.Name)}';
```
"""

from lint import Context, Node, Rule, Span
from lint.js.analysis import PAGE_DIALECTS
from rules.vf.shared.fields import report_unencoded
from rules.vf.shared.taint import IN_STRING, Taint
from rules.vf.shared.unparsed import fields_in

rule = Rule(
    "vf/jsencode",
    dialects=PAGE_DIALECTS,
    aliases=("visualforce/jsencode", "visualforce/vf-jsencode"),
)


@rule.on("MergeField")
def check(context: Context, field: Node) -> None:
    if field.parent.kind not in ("StringLiteral", "TemplateElement", "RegExpLiteral", "JSXText"):
        return  # where encoding does not help: see `vf/no-atom-expr`
    for value in Taint(context, IN_STRING).unsafe_parts(field.expression):
        _report(context, Span(value.start, value.end))


@rule.on("UnparsedScript")
def check_unparsed(context: Context, script: Node) -> None:
    for field in fields_in(context, script):
        taint = Taint(context, IN_STRING, field.place.start)
        for value in taint.unsafe_parts(field.formula) if field.is_in_string else ():
            _report(context, field.place_of(value))


def _report(context: Context, value: Span) -> None:
    report_unencoded(context, value, "A quote in this value would end the string", "JSENCODE")
