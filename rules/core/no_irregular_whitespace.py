"""Disallow whitespace other than spaces, tabs and ordinary line breaks.

A no-break space or a zero-width one looks like a space or like nothing, and usually arrives by
pasting. Each option accepts it in one sort of place. Between tokens, the fix writes a space.

Bad:

```js
const total =\u00a0price * count;
```

Fixed:

```js
const total = price * count;
```
"""

import re

from fastlex.view import token_at
from lint import Context, Fix, Rule, Span, Token, replace

rule = Rule(
    "no-irregular-whitespace",
    since=2,
    severity="off",
    options={
        "skipStrings": True,
        "skipComments": False,
        "skipRegExps": False,
        "skipTemplates": False,
        "skipJSXText": False,
    },
)

SPACES = "\f\v\x85\xa0\u1680\u180e\u202f\u205f\u3000\ufeff" + "".join(
    map(chr, range(0x2000, 0x200C))
)
LINE_BREAKS = "\u2028\u2029"
IRREGULAR = f"(?:{'|'.join(SPACES)})+|{'|'.join(LINE_BREAKS)}".encode()
OPTION_FOR = {
    "String": "skipStrings",
    "RegExp": "skipRegExps",
    "JsxText": "skipJSXText",
    "RawText": "skipJSXText",
    **{f"Template{part}": "skipTemplates" for part in ("", "Head", "Middle", "Tail")},
}


@rule.on_file
def check(context: Context) -> None:
    source = context.source
    if source.isascii() and b"\f" not in source and b"\v" not in source:
        return
    for found in re.finditer(IRREGULAR, source):
        token, place, first = (
            token_at(context.tree, found.start()),
            Span(*found.span()),
            found[0].decode()[0],
        )
        if not _is_skipped(context, token):
            is_spacing = token.is_trivia and not token.is_comment
            fix = Fix(
                "Write plain whitespace", replace(place, "\n" if first in LINE_BREAKS else " ")
            )
            context.report(
                place, f"Irregular whitespace: U+{ord(first):04X}", fix if is_spacing else None
            )


def _is_skipped(context: Context, token: Token) -> bool:
    """The markup of a page is no script."""
    option = "skipComments" if token.is_comment else OPTION_FOR.get(token.kind)
    return context.options[option] if option else token.kind == "Markup"
