r"""Disallow an invalid pattern or flag in a call of `RegExp`.

It throws when the call runs. An invalid literal is a syntax error, which `invalid-regexp` reports.
`allowConstructorFlags` lists flags to accept beside the standard ones.

Bad:

```js
const opening = new RegExp("[");
```

Good:

```js
const opening = new RegExp("\\[");
```
"""

from lint import Context, Node, Rule
from lint.js.literals import string_value
from lint.js.navigation import is_global
from lint.js.regexp.patterns import FLAGS, check_regexp
from lint.js.regexp.reader import PatternError
from lint.options import strings
from rules.core.shared.regexps import RegExp

rule = Rule(
    "no-invalid-regexp", since=2, severity="off", options={"allowConstructorFlags": strings()}
)

GRAMMARS = ("", "u", "v")  # the flags that change which patterns are valid


@rule.on("CallExpression", "NewExpression", where={"callee.word": "RegExp"})
def check(context: Context, call: Node) -> None:
    if not call.arguments or not is_global(context, call.callee, "RegExp"):
        return
    source = call.arguments[0]
    flags = _string_in(source.next) if source.next else ""
    candidates = GRAMMARS if flags is None else [_without_allowed(context, flags)]
    mistakes = [
        _mistake_in(RegExp(call, source, _string_in(source) or "", each)) for each in candidates
    ]
    if all(mistakes):
        context.report(call, f"Invalid regular expression. {mistakes[0]}")


def _string_in(node: Node) -> str | None:
    return string_value(node) if node.kind == "StringLiteral" else None


def _without_allowed(context: Context, flags: str) -> str:
    for flag in set("".join(context.options["allowConstructorFlags"])) - set(FLAGS):
        flags = flags.replace(flag, "", 1)
    return flags


def _mistake_in(regexp: RegExp) -> str | None:
    try:
        check_regexp(regexp.pattern, regexp.flags or "")
    except PatternError as error:
        return error.message
    return None
