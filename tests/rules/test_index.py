"""A run imports only the rules that its files trigger."""

import subprocess
import sys

from rules import built_in_rules
from rules.indexing import indexed_rules

PROGRAM = """
import sys, tagsmith
findings = tagsmith.lint("export const a = <p>{b}</p>; debugger;", "js")
print(*(each.rule for each in findings))
modules = [module for name, module in sys.modules.items() if name.startswith("rules.")]
print(*(each.rule.name for each in modules if hasattr(each, "rule")))
"""


def test_few_rules_are_imported():
    found, imported = subprocess.check_output(
        [sys.executable, "-c", PROGRAM], text=True
    ).splitlines()
    assert found == "no-debugger"
    assert "no-debugger" in imported.split()
    assert len(imported.split()) < 8


def test_an_indexed_rule_has_all_that_the_rule_has():
    for indexed, rule in zip(indexed_rules(), built_in_rules(), strict=True):
        assert (indexed.name, indexed.documentation) == (rule.name, rule.documentation)
        assert indexed.checks is rule.checks
