"""Writes `rules/index.py`, by which a run knows the rules without importing them."""

from collections.abc import Collection, Mapping

from lint import Rule
from rules.indexing import HEADING

TOP = '''"""What chooses each rule and triggers it. `{command}` writes this file."""

# ruff: noqa: E501
# fmt: off
INDEX: dict[str, tuple[str, dict[str, object]]] = {{
'''


def rule_index(rules: Collection[Rule], command: str) -> str:
    return TOP.format(command=command) + "".join(map(_line_for, rules)) + "}\n"


def _line_for(rule: Rule) -> str:
    values = {name: _constant(getattr(rule, name)) for name in HEADING}
    heading = {name: value for name, value in values.items() if value != HEADING[name]}
    return f"    {rule.name!a}: ({rule.module!a}, {heading!a}),\n"


def _constant(value: object) -> object:
    """A value with tuples for all collections, which load fastest, and sets in a fixed order."""
    if isinstance(value, Mapping):
        return {key: _constant(each) for key, each in value.items()}
    if isinstance(value, set | frozenset):
        return tuple(sorted(value))
    return tuple(map(_constant, value)) if isinstance(value, list | tuple) else value
