r"""Disallow control characters in a regular expression.

Text seldom holds one, so `\x1f` in a pattern is more often a slip than not. `\t`, `\n` and the like
are allowed.

Bad:

```js
const field = /\x00(\w+)/;
```

Good:

```js
const field = /\x20(\w+)/;
```
"""

from lint import Context, Node, Rule
from rules.core.shared.regexps import regexps_at

rule = Rule("no-control-regex", since=2, severity="off", reads_globals=True)

CONTROLS = [chr(code) for code in range(ord(" "))]


@rule.on("RegExpLiteral", where={"containing": ("\\x", "\\u", *CONTROLS)})
@rule.on(
    "Identifier",
    words=("RegExp",),
    where={"field": "callee", "parent.arguments.kind": "StringLiteral"},
)
def check(context: Context, node: Node) -> None:
    for regexp in regexps_at(context, node):
        found = [
            f"`\\x{each.code:02x}`"
            for each in regexp.outline.characters
            if each.code < len(CONTROLS)
            and regexp.pattern.startswith((chr(each.code), "\\x", "\\u"), each.start)
        ]
        if found:
            context.report(
                regexp.source, f"This pattern matches control characters: {', '.join(found)}"
            )
