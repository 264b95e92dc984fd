r"""Disallow a backreference that can only match the empty string.

Its group has not matched by then: it comes later, holds the reference, is in another alternative,
or is in a negative lookaround.

Bad:

```js
const quoted = /\1.*(["`])/;
```

Good:

```js
const quoted = /(["`]).*\1/;
```
"""

from lint import Context, Node, Rule
from lint.js.regexp.outline import Backreference, Group
from rules.core.shared.global_values import NAME_KINDS, spellings_of
from rules.core.shared.regexps import regexps_at

rule = Rule("no-useless-backreference", since=2, severity="off", reads_globals=True)

LOOKBEHINDS = ("?<=", "?<!")
LOOKAROUNDS = ("?=", "?!", *LOOKBEHINDS)
NEGATIVE_LOOKAROUNDS = ("?!", "?<!")


@rule.on("RegExpLiteral", where={"containing": [f"\\{each}" for each in "123456789k"]})
@rule.on(*NAME_KINDS, words=spellings_of("RegExp"))
def check(context: Context, node: Node) -> None:
    for regexp in regexps_at(context, node):
        for reference in regexp.outline.backreferences:
            reasons = [
                _why_unset(group, reference) for group in regexp.outline.targets_of(reference)
            ]
            if reasons and all(reasons):
                text = regexp.pattern[reference.start : reference.end]
                context.report(regexp.node, f"`{text}` matches nothing, as its group {reasons[0]}")


def _why_unset(group: Group, reference: Backreference) -> str | None:
    around_reference = _outwards_from(reference.within)
    if group in around_reference:
        return "holds it"
    around_group = _outwards_from(group)
    shared = [each for each in around_group if each in around_reference]
    first, last = sorted((group.start, reference.start))
    if any(first < bar < last for bar in shared[0].bars):
        return "is in another alternative"
    lookaround = next((each.head for each in shared if each.head in LOOKAROUNDS), "")
    if lookaround in LOOKBEHINDS:
        if group.start < reference.start:
            return "is matched later: a lookbehind runs backwards"
    elif reference.start < group.start:
        return "comes later"
    is_undone = any(
        each.head in NEGATIVE_LOOKAROUNDS for each in around_group if each not in around_reference
    )
    return "is in a negative lookaround" if is_undone else None


def _outwards_from(group: Group) -> dict[Group, None]:
    groups = {group: None}
    while group.outer:
        group = group.outer
        groups[group] = None
    return groups
