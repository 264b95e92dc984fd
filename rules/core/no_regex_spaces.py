"""Disallow a run of spaces in a regular expression.

They are hard to count. The fix is safe where the pattern is only used to match, as nothing can then
read its `source`.

Bad:

```js
const isIndented = /^    /.test(line);
```

Fixed:

```js
const isIndented = /^ {4}/.test(line);
```
"""

import re

from lint import Context, Fix, Node, Rule, replace
from lint.js.literals import property_name
from rules.core.shared.regexps import RegExp, regexps_at

rule = Rule("no-regex-spaces", since=2, severity="off", reads_globals=True)

SPACES = r" {2,}(?![+*{?])"  # a quantifier keeps the last space for itself
OWN_METHODS = ("test", "exec")
STRING_METHODS = ("match", "matchAll", "replace", "replaceAll", "search", "split")


@rule.on("RegExpLiteral", containing="  ")
@rule.on(
    "Identifier",
    words=("RegExp",),
    where={
        "field": "callee",
        "parent.arguments.kind": "StringLiteral",
        "parent.arguments.containing": "  ",
    },
)
def check(context: Context, node: Node) -> None:
    for regexp in regexps_at(context, node):
        if regexp.flags is not None and (run := _first_run(regexp)):
            shorter = f" {{{len(run[0])}}}"
            place, is_safe = regexp.place_of(*run.span()), _only_matches(regexp.node)
            fix = (
                Fix(f"Write `{shorter}`", replace(place, shorter), safe=is_safe) if place else None
            )
            context.report(regexp.node, f"Spaces are hard to count. Write `{shorter}`", fix)


def _first_run(regexp: RegExp) -> re.Match[str] | None:
    outline = regexp.outline
    in_classes = {index for each in outline.classes for index in range(each.start, each.end)}
    runs = re.finditer(SPACES, regexp.pattern) if outline.characters else ()
    return next((run for run in runs if run.start() not in in_classes), None)


def _only_matches(node: Node) -> bool:
    if node.field == "object":
        return property_name(node.parent) in OWN_METHODS
    is_first = node.field == "arguments" and not node.previous
    return is_first and property_name(node.parent.callee) in STRING_METHODS
