"""Each name that a parser or an early check reports is a rule, whose `found_in` says where."""

import re
from pathlib import Path

import pytest

from lint.linter import Linter, RuleError
from lint.settings.selection import choose
from rules import built_in_rules

ROOT = Path(__file__).parents[2]
NAME = r'"([a-z]+(?:-[a-z]+)+)"'
# The arguments of a call that reports, up to its message, or a variable that holds the name.
CALL = r"""\b(?:\w*complain\w*|report\w*|\w*error|fail_as)\((?:[^"()]|\([^"]*?\))*+[^\n]*"""
VARIABLE = r"\brule = (?:\([^)]*\)|[^\n]*)"


def names_reported_in(text):
    for constant, name in re.findall(rf"(?m)^([A-Z_]+) = {NAME}$", text):
        text = re.sub(rf"\b{constant}\b", f'"{name}"', text)
    return re.findall(NAME, "".join(re.findall(f"{CALL}|{VARIABLE}", text)))


def reporters():
    """For each name, the modules that report it."""
    found = {}
    for path in (*ROOT.glob("fastlex/**/*.py*"), *ROOT.glob("lint/js/**/*.py*")):
        if path.suffix in (".py", ".pyx"):
            module = ".".join(path.relative_to(ROOT).with_suffix("").parts)
            for name in names_reported_in(path.read_text(encoding="utf-8")):
                found.setdefault(name, set()).add(module)
    return found


def test_found_in_lists_the_modules_that_report_a_name():
    claimed = {rule.name: set(rule.found_in) for rule in built_in_rules() if rule.found_in}
    actual = reporters()
    packages = tuple(claimed.pop("syntax-error"))  # which every parser reports
    assert all(module.startswith(packages) for module in actual.pop("syntax-error"))
    assert claimed == actual


def test_every_rule_can_report():
    for rule in built_in_rules():
        if rule.group == "syntax":
            assert rule.found_in or rule.triggers, rule.name


def test_a_name_that_no_rule_claims_is_refused():
    others = [rule for rule in built_in_rules() if rule.name != "duplicate-label"]
    with pytest.raises(RuleError, match="duplicate-label"):
        Linter(choose(others)).lint(b"a: a: ;", "js")
