"""The examples in each rule's docstring do what the docstring says."""

import pytest

from fastlex.parsing import LANGUAGES
from lint.documentation import examples_of, summary_of
from lint.fixing import fix_source
from lint.linter import Linter
from lint.settings.selection import choose
from rules import built_in_rules
from tagsmith.dialects import dialect_named

every_rule = pytest.mark.parametrize("rule", built_in_rules(), ids=lambda rule: rule.name)


@every_rule
def test_has_a_summary_and_both_sorts_of_example(rule):
    verdicts = {example.verdict for example in examples_of(rule)}
    assert summary_of(rule).endswith(".")
    assert "Bad" in verdicts
    assert verdicts & {"Good", "Fixed"}


@every_rule
def test_examples(rule):
    linter = Linter(choose(built_in_rules(), select=[rule.name]))
    for example in examples_of(rule):
        source = example.source.encode()
        dialect = (
            example.dialect if example.dialect in LANGUAGES else dialect_named(example.dialect)
        )
        reported = {finding.rule for finding in linter.lint(source, dialect)}
        if example.verdict == "Bad":
            assert rule.name in reported
            bad = source
        else:
            assert not reported
        if example.verdict == "Fixed":
            assert fix_source(linter, bad, dialect, unsafe=True).source == source


def test_names_are_unique():
    names = [rule.name for rule in built_in_rules()]
    assert len(names) == len(set(names))
