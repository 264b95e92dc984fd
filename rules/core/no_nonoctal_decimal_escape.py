r"""Disallow `\8` and `\9` in a string.

They mean the bare digit, and browsers alone must accept them. In strict mode they are syntax
errors.

Bad:

```js
const folder = "C:\9";
```

Fixed:

```js
const folder = "C:9";
```
"""

import re

from lint import Context, Fix, Node, Rule, Span, remove
from lint.js.literals import has_no_escapes

rule = Rule("no-nonoctal-decimal-escape", since=2, severity="off")


@rule.on("StringLiteral", where={"containing": ("\\8", "\\9")})
def check(context: Context, node: Node) -> None:
    if has_no_escapes(node):
        return
    for escape in re.compile(rb"(?s)\\.").finditer(context.source, node.start, node.end):
        if escape[0] in (b"\\8", b"\\9"):
            start = escape.start()
            extends_null = context.source.endswith(b"\\0", 0, start)
            fix = Fix("Remove the backslash", remove(Span(start, start + 1)), safe=False)
            message = f"`{escape[0].decode()}` is no escape"
            context.report(Span(*escape.span()), message, None if extends_null else fix)
