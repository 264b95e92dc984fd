"""A clause such as `@else` must directly follow the block before it.

Only whitespace and comments may come between. To show the word as text, write its `@` as `&#64;`.

Bad:

```tsrx
function App(props) @{
  <p>@if (props.on) { <On /> } or @else { <Off /> }</p>
}
```

Good:

```tsrx
function App(props) @{
  <p>@if (props.on) { <On /> } @else { <Off /> }</p>
}
```
"""

import re

from lint import Context, Node, Rule, Span

rule = Rule("tsrx-detached-clause", group="syntax", dialects=("tsrx",), code="TSRX1012")

CLAUSE = (
    rb"@(else(?=\s*\{|\s+if\b)|(?:empty|pending)(?=\s*\{)|catch(?=\s*[({])"
    rb"|case(?=\b[^\n<{@]*:)|default(?=\s*:))"
)
PLACES = {
    "else": "right after the block of an `@if`",
    "empty": "right after the block of a `@for`",
    "pending": "right after the block of a `@try`",
    "catch": "right after the block of a `@try` or a `@pending`",
    "case": "in a `@switch`",
    "default": "in a `@switch`",
}


@rule.on("JSXText", containing="@")
def check(context: Context, text: Node) -> None:
    end = text.end + 1  # the `{` of a clause is no longer text
    for clause in re.compile(CLAUSE).finditer(context.source, text.start, end):
        word = clause[1].decode()
        message = f"`@{word}` belongs {PLACES[word]}. As text, write `&#64;{word}`"
        context.report(Span(*clause.span()), message)
