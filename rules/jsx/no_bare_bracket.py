"""Disallow a bare `>` or `}` in the text of an element.

It is mostly left over from a tag or from braces. Some compilers take it for text and others refuse
it. TypeScript always does, so there it is the syntax error `jsx-text`.

Bad:

```jsx
<a>Next ></a>;
```

Fixed:

```jsx
<a>Next &gt;</a>;
```
"""

import re

from fastlex.languages import DIALECTS
from lint import Context, Edit, Fix, Node, Rule, Span

ENTITIES = {">": "&gt;", "}": "&#125;"}
UNTYPED = [
    name
    for name, dialect in DIALECTS.items()
    if dialect.has_jsx and not (dialect.has_types or dialect.has_merge_fields)
]

rule = Rule(
    "jsx/no-bare-bracket", since=2, severity="warning", dialects=UNTYPED, aliases=("jsx-text",)
)


@rule.on("JSXText", containing=">")
@rule.on("JSXText", containing="}", unless={"containing": ">"})
def check(context: Context, text: Node) -> None:
    for found in re.finditer(rb"[>}]", context.source[text.start : text.end]):
        bracket, start = found[0].decode(), text.start + found.start()
        entity = ENTITIES[bracket]
        fix = Fix(f"Write `{entity}`", Edit(start, start + 1, entity), safe=False)
        context.report(Span(start, start + 1), f"Write `{bracket}` as `{{'{bracket}'}}`", fix)
