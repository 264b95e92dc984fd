"""Each trigger of a `@defer` is one that Angular has, and is given once.

A time, there and in `@placeholder` and `@loading`, is a number with `ms`, `s` or no unit.
No space may follow it in those two.

Bad:

```angular
@defer (on scroll; on timer(soon)) {
  <tide-table />
}
```

Good:

```angular
@defer (on viewport; on timer(2s)) {
  <tide-table />
}
```
"""

import re
from collections.abc import Iterator

from lint import Context, Node, Rule

rule = Rule(
    "angular-invalid-defer",
    group="syntax",
    language="html",
    dialects=("angular", "angular-template"),
)

TIME = r"\d+\.?\d*(?:ms|s)?"
ANY = r"[\s\S]*"
REFERENCE = r"[^,]*"
# What may stand between the parentheses of each trigger
ARGUMENTS = {
    "hover": REFERENCE,
    "idle": f"(?:{TIME})?",
    "immediate": "",
    "interaction": REFERENCE,
    "timer": TIME,
    "viewport": ANY,
}
PARAMETER = rf"(?:(prefetch|hydrate)\s+)?(on|when|never|after|minimum)\b\s*({ANY})"
TRIGGER = r"([^\s,(]+)\s*(?:\(((?:[^()]|\([^()]*\))*)\))?"


@rule.on("HTMLBlockTag", where={"params.kind": "HTMLValue"})
def check(context: Context, tag: Node) -> None:
    if tag.name.word not in ("defer", "placeholder", "loading"):
        return
    seen: set[tuple[str, str]] = set()
    for parameter in tag.params:
        if parts := re.fullmatch(PARAMETER, parameter.word):
            for name, fault in _parts_of(context, parameter, parts[2], parts[3]):
                if fault or (parts[1], name) in seen:
                    context.report(parameter, fault or f"`{name}` is already given in this block")
                seen.add((parts[1], name))
    if ("hydrate", "never") in seen and sum(phase == "hydrate" for phase, _ in seen) > 1:
        context.report(tag.name, "`hydrate never` rules out any other trigger for hydration")


def _parts_of(
    context: Context, parameter: Node, keyword: str, rest: str
) -> Iterator[tuple[str, str]]:
    """The name of each trigger or delay in a parameter, and what is wrong with it, if anything."""
    if keyword in ("after", "minimum"):
        is_ended = context.source[parameter.end : parameter.end + 1] in (b";", b")")
        is_time = is_ended and re.fullmatch(TIME, rest)
        yield keyword, "" if is_time else "Expected a time such as `500ms`, and no space after it"
    elif keyword != "on":
        yield keyword, ""
    else:
        for name, argument in re.findall(TRIGGER, rest):
            if name not in ARGUMENTS:
                yield name, f"There is no trigger `{name}`"
            else:
                fits = re.fullmatch(ARGUMENTS[name], argument.strip())
                yield name, "" if fits else f"`{name}` cannot take `({argument})`"
