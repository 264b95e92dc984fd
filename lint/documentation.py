"""Reads a rule's docstring: a summary line, the reasons, and examples under `Bad:` and `Good:`."""

import json
import re

from lint.rule import SYNTAX, Rule

EXAMPLE = r"(?ms)^(Bad|Good|Fixed)\b[^\n]*:\n\n```([\w-]+)\n(.*?)^```"


class Example:
    """`verdict` is "Bad", "Good", or "Fixed" for what a fix makes of the bad example before it."""

    def __init__(self, verdict: str, dialect: str, source: str) -> None:
        self.verdict = verdict
        self.dialect = dialect
        self.source = source


def summary_of(rule: Rule) -> str:
    return rule.documentation.strip().partition("\n")[0]


def examples_of(rule: Rule) -> list[Example]:
    return [Example(*parts) for parts in re.findall(EXAMPLE, rule.documentation)]


def has_fix(rule: Rule) -> bool:
    return any(example.verdict == "Fixed" for example in examples_of(rule))


def page_of(rule: Rule, heading: str = "#") -> str:
    """In Markdown."""
    facts = [f"Group: `{rule.group}`."]
    facts.append("Always on." if rule.group == SYNTAX else f"Default: {rule.severity}.")
    if rule.code:
        where = "".join(f" in `{dialect}`" for dialect in rule.code_dialects)
        facts.append(f"Code: {rule.code}{where}.")
    parts = [f"{heading} {rule.name}", " ".join(facts), rule.documentation.strip()]
    if rule.options:
        parts += ["Options:", "\n".join(_option(*each) for each in rule.options.items())]
    return "\n\n".join(filter(None, parts)) + "\n"


def _option(name: str, default: object) -> str:
    first, *others = map(json.dumps, default if isinstance(default, tuple) else (default,))
    return f"- `{name}`: `{first}` by default" + "".join(f", or `{other}`" for other in others)
