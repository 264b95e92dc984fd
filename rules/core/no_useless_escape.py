r"""Disallow a backslash that changes nothing.

In `"\d"` it is dropped, which is seldom what was meant. The fix keeps the value, but is unsafe
because the backslash may have been meant to be doubled.

Bad:

```js
const price = /\$\d+\,\d\d/;
```

Fixed:

```js
const price = /\$\d+,\d\d/;
```
"""

import re
from collections.abc import Iterator

from lint import Context, Fix, Node, Rule, Span, remove
from lint.js.literals import has_no_escapes, holds_merge_field
from lint.options import strings

rule = Rule("no-useless-escape", options={"allowRegexCharacters": strings()})

IN_STRINGS = "\\bfnrtuvx0123456789\r\n\u2028\u2029"
IN_PATTERNS = "\\bcdDfnpPrsStuvwWx0123456789]"
OUTSIDE_CLASSES = "^$.*+?()[{}|/Bk"
IN_SETS = "()[{}|/-q"  # classes under the `v` flag
NEVER_DOUBLED = "!#$%&*+,.:;<=>?@^`~"


@rule.on("StringLiteral", "TemplateElement", "RegExpLiteral", containing="\\")
def check(context: Context, node: Node) -> None:
    if has_no_escapes(node) or node.parent.field == "quasi" or holds_merge_field(node):
        return
    text = node.text
    find = _useless_in_pattern if node.kind == "RegExpLiteral" else _useless_in_string
    start, counted = node.start, 0
    allowed = context.options["allowRegexCharacters"] if node.kind == "RegExpLiteral" else ()
    for index in (each for each in find(text) if text[each + 1] not in allowed):
        start += len(text[counted:index].encode("utf-8", "surrogateescape"))
        counted = index
        backslash = Span(start, start + 1)
        fix = Fix("Remove the backslash", remove(backslash), safe=False)
        context.report(backslash, f"`{text[index + 1]}` needs no backslash here", fix)


def _useless_in_string(text: str) -> Iterator[int]:
    quote = text[0] if text[0] in "'\"" else "`"
    for escape in re.finditer(r"(?s)\\.", text):
        index = escape.start()
        around = text[index - 1 : index + 3]
        stops_substitution = quote == "`" and (around[1:] == "\\${" or around[:3] == "$\\{")
        if escape[0][1] not in IN_STRINGS + quote and not stops_substitution:
            yield index


def _useless_in_pattern(text: str) -> Iterator[int]:
    has_sets = "v" in text.rpartition("/")[2]
    classes: list[int] = []  # where each open one starts
    for match in re.finditer(r"\\.|[][]", text):
        index = match.start()
        if match[0] == "[":
            if has_sets or not classes:
                classes.append(index)
        elif match[0] == "]":
            del classes[-1:]
        elif match[0][1] not in IN_PATTERNS:
            if classes:
                is_needed = _is_needed_in_class(text, index, classes[-1], has_sets)
            else:
                is_needed = match[0][1] in OUTSIDE_CLASSES
            if not is_needed:
                yield index


def _is_needed_in_class(text: str, index: int, opening: int, has_sets: bool) -> bool:
    before, character, after = text[index - 1], text[index + 1], text[index + 2]
    is_first = index == opening + 1
    if character == "^" and is_first:
        return True
    if not has_sets:
        return character == "-" and not is_first and after != "]"
    follows_negation = index == opening + 2 and before == "^"
    is_doubled = character == after or (character == before and not follows_negation)
    return character in IN_SETS or (character in NEVER_DOUBLED and is_doubled)
