r"""A regular expression literal must be a valid pattern with valid flags.

The `u` and `v` flags turn on a stricter grammar, in which a stray brace or a needless escape is an
error.

Bad:

```js
const year = /(?<year>\d{4}/;
```

Good:

```js
const year = /(?<year>\d{4})/;
```
"""

from lint import Context, Node, Rule, Span
from lint.js.literals import holds_merge_field
from lint.js.regexp.patterns import check_regexp
from lint.js.regexp.reader import PatternError

rule = Rule("invalid-regexp", group="syntax")


@rule.on("RegExpLiteral", where={"passes": "may_be_invalid"})
def check(context: Context, node: Node) -> None:
    if holds_merge_field(node):
        return
    text = node.text
    pattern, _, flags = text[1:].rpartition("/")
    try:
        check_regexp(pattern, flags)
    except PatternError as error:
        start = node.start + len(text[: error.index + 1].encode("utf-8", "surrogateescape"))
        context.report(Span(start, node.end), f"Invalid regular expression. {error.message}")
