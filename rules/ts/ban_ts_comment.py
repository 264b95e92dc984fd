"""Disallow comments that silence TypeScript, or require them to give a reason.

Each of the four directives is an option: `true` bans it, `false` allows it, and
`"allow-with-description"` wants a reason of `minimumDescriptionLength` characters. A table with a
`descriptionFormat` also wants the reason to match that pattern.

Bad:

```ts
// @ts-ignore
const count: number = "3";
```

Good:

```ts
// @ts-expect-error: the server sends a string
const count: number = "3";
```
"""

import re

from lint import Context, Rule, Token
from lint.options import Either, OneOf, Pattern, Table

WITH_DESCRIPTION = "allow-with-description"


def _policy(default: object) -> Either:
    others = [each for each in (True, False, WITH_DESCRIPTION) if each != default]
    return Either(OneOf(default, *others), Table({"descriptionFormat": Pattern("")}))


rule = Rule(
    "ts/ban-ts-comment",
    since=2,
    severity="off",
    options={
        "ts-expect-error": _policy(WITH_DESCRIPTION),
        "ts-ignore": _policy(True),
        "ts-nocheck": _policy(True),
        "ts-check": _policy(False),
        "minimumDescriptionLength": 3,
    },
)

# Where TypeScript heeds them. Of a block comment it reads only the last line.
IN_LINE_COMMENT = r"(?:///?\s*(?=@ts-(?:no)?check)|/+\s*(?!@ts-(?:no)?check))"
IN_BLOCK_COMMENT = r"\s*[/*]*\s*(?!@ts-(?:no)?check)"
DIRECTIVE = r"@(ts-(?:expect-error|ignore|nocheck|check))(.*)"
# What adds no character to the one before: a joined emoji, an accent, a variant or a skin tone.
ADDS_NOTHING = "\u200d.|[\u0300-\u036f\u20d0-\u20ff\ufe00-\ufe0f\U0001f3fb-\U0001f3ff]"
FLAG = "[\U0001f1e6-\U0001f1ff]{2}"


@rule.on_file
def check(context: Context) -> None:
    if b"@ts-" not in context.source:
        return
    for comment in context.comments(0, len(context.source)):
        directive = _directive_in(comment.text)
        if not directive or (directive[1] == "ts-nocheck" and _follows_code(context, comment)):
            continue
        if problem := _problem_with(context, *directive.groups()):
            context.report(comment, problem)


def _directive_in(comment: str) -> re.Match[str] | None:
    if comment.startswith("//"):
        return re.match(IN_LINE_COMMENT + DIRECTIVE, comment)
    last_line = re.split(r"[\r\n]", comment.removesuffix("*/"))[-1]
    return re.match(IN_BLOCK_COMMENT + DIRECTIVE, last_line)


def _follows_code(context: Context, comment: Token) -> bool:
    """Whether code comes before a comment, where `@ts-nocheck` does nothing."""
    first = context.root.first_child
    return bool(first) and first.start < comment.start


def _problem_with(context: Context, name: str, description: str) -> str | None:
    policy, shortest = context.options[name], context.options["minimumDescriptionLength"]
    pattern = policy["descriptionFormat"] if isinstance(policy, dict) else ""
    if policy is True and name == "ts-ignore":
        return "Use `@ts-expect-error`, which fails once the error is gone"
    if policy is True:
        return f"`@{name}` changes what the compiler reports"
    if policy != WITH_DESCRIPTION and not pattern:
        return None
    if _visible_length(description.strip()) < shortest:
        return f"Say why `@{name}` is needed, in {shortest} characters or more"
    if pattern and not re.search(pattern, description):
        return f"The reason for `@{name}` must match `{pattern}`"
    return None


def _visible_length(text: str) -> int:
    return len(re.sub(FLAG, "F", re.sub(ADDS_NOTHING, "", text)))
