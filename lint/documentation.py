"""Reads a rule's docstring: a summary line, the reasons, and examples under `Bad:` and `Good:`."""

import json
import re
from collections.abc import Collection

from fastlex.releases import FIRST
from lint.environments import USUAL_GLOBALS
from lint.options import Flag, Number, OneOf, Option, Text
from lint.rule import SYNTAX, Rule

EXAMPLE = r"(?ms)^(Bad|Good|Fixed)\b[^\n]*:\n\n```([\w-]+)\n(.*?)^```"


class Example:
    """An example in a rule's docstring.

    `verdict` is "Bad", "Good", or "Fixed" for what a fix makes of the bad example before it.
    """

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
    """The documentation of one rule, in Markdown."""
    facts = [f"Group: `{rule.group}`."]
    facts.append("Always on." if rule.group == SYNTAX else f"Default: {rule.severity}.")
    if rule.since > FIRST:
        facts.append(f"Since release {rule.since}.")
    if rule.code:
        where = "".join(f" in `{dialect}`" for dialect in rule.code_dialects)
        facts.append(f"Code: {rule.code}{where}.")
    if rule.found_in:
        facts.append("Found in " + ", ".join(f"`{each}`" for each in rule.found_in) + ".")
    if rule.aliases:
        facts.append("Also named " + ", ".join(f"`{alias}`" for alias in rule.aliases) + ".")
    parts = [f"{heading} {rule.name}", " ".join(facts), rule.documentation.strip()]
    options = [_option(rule, *each) for each in rule.option_types.fields.items()]
    if others := rule.option_types.others:
        options.append(f"- any other name: {others.expected}")
    if options:
        parts += ["Options:", "\n".join(options)]
    return "\n\n".join(filter(None, parts)) + "\n"


def by_group(rules: Collection[Rule]) -> dict[str, list[Rule]]:
    groups: dict[str, list[Rule]] = {}
    for rule in sorted(rules, key=lambda rule: (rule.group, rule.name)):
        groups.setdefault(rule.group, []).append(rule)
    return groups


def group_page(group: str, rules: Collection[Rule], note: str = "") -> str:
    """A table of a group's rules and then each one's page, in Markdown."""
    rows = [
        f"| [{rule.name}](#{rule.name.replace('/', '')}) | {rule.severity} "
        f"| {'yes' * has_fix(rule)} | {summary_of(rule).replace('|', '&#124;')} |\n"
        for rule in rules
    ]
    table = "| rule | default | fix | |\n| --- | --- | --- | --- |\n" + "".join(rows)
    parts = [f"# Rules: {group}\n", note and f"{note}\n", table]
    return "\n".join(filter(None, [*parts, *(page_of(rule, "##") for rule in rules)]))


def _option(rule: Rule, name: str, option: Option) -> str:
    line = f"- `{name}`: " + ("unset" if option.default is None else _code(option.default))
    line += " by default"
    if isinstance(option, OneOf):
        line += "".join(f", or {_code(other)}" for other in option.choices[1:])
    elif option.default is None or not isinstance(option, Flag | Number | Text):
        line += f"; {option.expected}"
    if name in rule.eslint_defaults:
        line += f". In ESLint's spelling, {_code(rule.eslint_defaults[name])} by default"
    if name == USUAL_GLOBALS:
        line += ". It assumes [the usual globals](../linting.md#globals) if no environment is named"
    if name in rule.positional:
        line += ". An array gives it without its name"
    return line


def _code(value: object) -> str:
    return f"`{json.dumps(value, ensure_ascii=False)}`"
