r"""Disallow `[]` in a regular expression.

It matches nothing, so neither does the alternative that holds it.

Bad:

```js
const list = /^items[]$/;
```

Good:

```js
const list = /^items\[\]$/;
```
"""

from lint import Context, Node, Rule
from rules.core.shared.regexps import regexps_at

rule = Rule("no-empty-character-class", since=2, severity="off", reads_globals=True)


@rule.on("RegExpLiteral", containing="[]")
def check(context: Context, node: Node) -> None:
    for regexp in regexps_at(context, node):
        for each in regexp.outline.classes:
            if regexp.pattern[each.start : each.end] == "[]":
                context.report(node, "An empty character class matches nothing")
